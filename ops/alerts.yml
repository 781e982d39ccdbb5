# Prometheus rules for `frs crank --watch`, scraped as the job frs-crank.
groups:
  - name: frs
    rules:
      - alert: FrsCrankDown
        expr: absent(up{job="frs-crank"} == 1)
        for: 10m
        labels: { severity: critical }
        annotations: { summary: No crank is answering. }
      - alert: FrsCrankUnhealthy
        expr: frs_healthy == 0
        for: 15m
        labels: { severity: critical }
        annotations: { summary: The crank cannot do its work. /health says why. }
      - alert: FrsPayerLow
        expr: frs_payer_balance_lamports < 50000000
        for: 15m
        labels: { severity: warning }
        annotations: { summary: The crank's payer has under 0.05 SOL. }
      - alert: FrsTokenLate
        expr: frs_lag_seconds > 3600 or frs_token_failing == 1
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.mint }} is not being reconciled." }
      - alert: FrsCarryOwed
        expr: frs_carry_owed_units offset 2d > 1000 and resets(frs_carry_owed_units[2d]) == 0
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.mint }} has minted no carry for two days. Is its mint paused, or its collector frozen?" }
      - alert: FrsAttestationStale
        expr: frs_attestation_stale == 1 or frs_attestation_age_seconds > 100 * 86400
        labels: { severity: warning }
        annotations: { summary: "The attestation of {{ $labels.mint }} is too old to rely on." }
      - alert: FrsShortfall
        expr: frs_shortfall_units > 0
        labels: { severity: critical }
        annotations: { summary: "The attested reserve of {{ $labels.mint }} is under its books." }
      - alert: FrsRequestOpen
        expr: frs_open_requests > 0
        labels: { severity: info }
        annotations: { summary: "{{ $labels.mint }} has {{ $value }} requests to redeem. See `frs request list`." }
      - alert: FrsRequestWaiting
        expr: frs_oldest_request_age_seconds > 3 * 86400
        labels: { severity: warning }
        annotations: { summary: "A request to redeem {{ $labels.mint }} has waited three days. Fulfil it or reject it." }
      - alert: FrsRequestsUnread
        expr: frs_requests_unread == 1
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "The node does not list the requests of {{ $labels.mint }}, so no alert would tell of one." }
      - alert: FrsChangePending
        expr: frs_pending_changes > 0
        labels: { severity: warning }
        annotations: { summary: "A change of {{ $labels.mint }} is announced. If `frs status` shows one that is not yours, have the guardian veto it." }
      - alert: FrsRecoveryUnderWay
        expr: frs_recovery_under_way == 1
        labels: { severity: critical }
        annotations: { summary: "The heir of {{ $labels.mint }} is replacing its admin. See `frs status`, and cancel it unless it is meant." }
      - alert: FrsUnbackedAbroad
        expr: frs_bridge_unbacked_units > 0
        labels: { severity: critical }
        annotations: { summary: "More of {{ $labels.mint }} is abroad than is in the escrow of {{ $labels.route }}." }
      - alert: FrsFeedWrong
        expr: frs_bridge_feed_wrong == 1
        labels: { severity: critical }
        annotations: { summary: "Lenders must not rely on the feed of {{ $labels.mint }} on {{ $labels.route }}. `frs bridge status` says why." }
      - alert: FrsRouteUnsafe
        expr: frs_bridge_checks_failed > 0 unless (frs_bridge_feed_wrong == 1 or frs_bridge_unbacked_units > 0)
        labels: { severity: critical }
        annotations: { summary: "A check of the route {{ $labels.route }} of {{ $labels.mint }} fails. `frs bridge status` says which." }
      - alert: FrsRouteUnchecked
        expr: frs_bridge_checks_unmade > 0
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "The route {{ $labels.route }} of {{ $labels.mint }} is not fully checked. Is its node behind, or a chain missing from the file?" }
      - alert: FrsRouteFailing
        expr: frs_bridge_failing == 1
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "The route {{ $labels.route }} of {{ $labels.mint }} cannot be read, or published to." }
      - alert: FrsFeedNotFirm
        expr: frs_bridge_firm_seconds == 0
        for: 2h
        labels: { severity: warning }
        annotations: { summary: "The feed of {{ $labels.mint }} on {{ $labels.route }} is not shown to be exact, and lenders may see it as stale." }
      - alert: FrsDeliveryPayerLow
        expr: frs_bridge_ata_payer_lamports < 20000000
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "The ata_payer of {{ $labels.route }} has under 0.02 SOL. Delivery to new holders will stall." }
