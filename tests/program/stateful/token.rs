//! A token on the chain: turns the model's actions into instructions, and accounts into its state.

use std::collections::BTreeMap;

use anchor_lang::AccountDeserialize;
use anchor_spl::associated_token::spl_associated_token_account::instruction::create_associated_token_account;
use bytemuck::pod_read_unaligned;
use frs::{Change, Config, Interval, Rollover, Setting, Terms};
use frs_client::{
    Compliance, Instruction, MintInfo, NewMint, Pubkey, Redemption,
    spl_token_2022::{ID as TOKEN_2022, extension::pausable, instruction as spl, pod::PodAccount},
};
use frs_math::{Asset, Rate, Tokens};

use super::{
    action::*,
    books::{Curve, Units},
    chain::{self, Chain, PAYER},
    state::{Holding, Recovery, Request, Stage, State},
};

/// Freezes accounts, pauses the mint, and is its permanent delegate.
const OFFICER: Pubkey = Pubkey::new_from_array([0xfd; 32]);

fn key(wallet: Wallet) -> Pubkey {
    Pubkey::new_from_array([wallet as u8 + 1; 32])
}

fn wallet(key: Option<Pubkey>) -> Units {
    key.map_or(NOBODY, |key| Units::from(key.to_bytes()[0]) - 1)
}

fn holder(value: Units) -> Option<Pubkey> {
    (value != NOBODY).then(|| key(value as Wallet))
}

fn narrow(units: Units) -> u64 {
    units.try_into().unwrap()
}

fn order(order: Order) -> frs::Order {
    let reference = bytemuck::cast([order.reference; 4]);
    frs::Order { reference, deadline: narrow(order.deadline) }
}

fn change(setting: usize, value: Units) -> Change {
    match setting {
        ADMIN => Change::Admin(holder(value).unwrap()),
        ISSUER => Change::Issuer(holder(value).unwrap()),
        ATTESTOR => Change::Attestor(holder(value)),
        GUARDIAN => Change::Guardian(holder(value)),
        BENEFICIARY => Change::Beneficiary(holder(value).unwrap()),
        ISSUE_CAP => Change::IssueCap(narrow(value)),
        _ => Change::AttestationMaxAge(narrow(value)),
    }
}

fn terms(State { curve, settings, notice, rate_cap, .. }: &State) -> Terms {
    Terms {
        rate: narrow(curve.rate),
        interval: match curve.step {
            1 => Interval::Second,
            3_600 => Interval::Hour,
            _ => Interval::Day,
        },
        rollover: if curve.yearly { Rollover::Yearly } else { Rollover::Never },
        notice: narrow(*notice),
        rate_cap: narrow(*rate_cap),
        admin: holder(settings[ADMIN]).unwrap(),
        issuer: holder(settings[ISSUER]).unwrap(),
        attestor: holder(settings[ATTESTOR]),
        guardian: holder(settings[GUARDIAN]),
        beneficiary: holder(settings[BENEFICIARY]).unwrap(),
        issue_cap: narrow(settings[ISSUE_CAP]),
        attestation_max_age: narrow(settings[MAX_AGE]),
    }
}

pub struct Token {
    keys: frs_client::Token,
    terms: Terms,
    /// Every token account and request that the actions can name, whether it exists or not.
    accounts: BTreeMap<Account, Pubkey>,
    requests: BTreeMap<RequestId, Pubkey>,
}

impl Token {
    pub fn create(chain: &mut Chain, mint: Pubkey, state: &State) -> Self {
        let (keys, terms) = (frs_client::Token::new(mint), terms(state));
        let ids = (0..WALLETS).flat_map(|wallet| [(wallet, 0), (wallet, 1)]);
        let requests: BTreeMap<_, _> = ids.map(|id| (id, keys.request(&key(id.0), id.1))).collect();
        let owners = (0..WALLETS)
            .map(|wallet| (Account::Of(wallet), key(wallet)))
            .chain(requests.iter().map(|(id, request)| (Account::Escrow(*id), *request)))
            .chain([(Account::Collector, keys.config)]);
        let accounts = owners.map(|(account, owner)| (account, keys.account_of(&owner))).collect();

        let compliance = Compliance {
            freeze_authority: Some(OFFICER),
            pause_authority: Some(OFFICER),
            permanent_delegate: Some(OFFICER),
            ..Compliance::default()
        };
        let new_mint = NewMint { compliance, ..NewMint::new("Gold", "XAU", OFFICER) };
        let mut all = new_mint.instructions(&PAYER, &mint, &OFFICER, 1_000_000_000).unwrap();
        let open =
            |wallet| create_associated_token_account(&PAYER, &key(wallet), &mint, &TOKEN_2022);
        all.extend((0..WALLETS).map(open));
        let (first, supply) = (keys.account_of(&key(0)), narrow(state.mint_supply));
        all.push(spl::mint_to(&TOKEN_2022, &mint, &first, &OFFICER, &[], supply).unwrap());
        all.push(match holder(state.settings[HEIR]) {
            Some(heir) => {
                keys.initialize_with_heir(OFFICER, PAYER, terms, Default::default(), heir)
            }
            None => keys.initialize(OFFICER, PAYER, terms),
        });
        chain.send(&all).unwrap();
        Self { keys, terms, accounts, requests }
    }

    pub fn instruction(&self, chain: &Chain, signer: Wallet, action: Action) -> Instruction {
        let Self { keys, accounts, .. } = self;
        let (by, mint, of) = (key(signer), &keys.mint, |wallet| accounts[&Account::Of(wallet)]);
        let (asset_of, tokens_of) = (|units| Asset(narrow(units)), |units| Tokens(narrow(units)));
        let open = |id| self.request(chain, id).unwrap();
        match action {
            Action::Reconcile => keys.reconcile(),
            Action::Quote { at } => keys.quote(at.map(narrow)),
            Action::Collect { to } => keys.collect_carry(&key(to)),
            Action::InitializeAgain if signer == 0 => {
                keys.initialize_with_heir(OFFICER, PAYER, self.terms, Default::default(), by)
            }
            Action::InitializeAgain => keys.initialize(OFFICER, PAYER, self.terms),
            Action::Issue { order: it, to, asset, max_tokens } => keys.issue(
                by,
                PAYER,
                accounts[&to],
                order(it),
                asset_of(asset),
                tokens_of(max_tokens),
            ),
            Action::RedeemAsset { order: it, from, asset, max_tokens } => {
                let (asset, max_tokens) = (asset_of(asset), tokens_of(max_tokens));
                keys.redeem(by, PAYER, of(from), order(it), Redemption::Asset { asset, max_tokens })
            }
            Action::RedeemTokens { order: it, from, tokens, min_asset } => {
                let (tokens, min_asset) = (tokens_of(tokens), asset_of(min_asset));
                keys.redeem(
                    by,
                    PAYER,
                    of(from),
                    order(it),
                    Redemption::Tokens { tokens, min_asset },
                )
            }
            Action::Release { order: it, asset } => {
                keys.release_surplus(by, PAYER, order(it), asset_of(asset))
            }
            Action::Request { id, from, tokens, min_asset } => keys.request_redemption(
                by,
                PAYER,
                of(from),
                id,
                tokens_of(tokens),
                asset_of(min_asset),
            ),
            Action::RequestAsset { id, from, tokens, asset } => {
                keys.request_asset(by, PAYER, of(from), id, tokens_of(tokens), asset_of(asset))
            }
            Action::FulfilAsset { order: it, request, sequence, to, asset } => {
                let request = frs::Request { sequence, ..open(request) };
                keys.fulfil_asset(by, PAYER, &request, of(to), order(it), asset_of(asset))
            }
            Action::Cancel { request, to } => keys.cancel_request(by, &open(request), of(to)),
            Action::Reject { request, to } => keys.reject_request(by, &open(request), of(to)),
            Action::Fulfil { order: it, request, sequence, min_asset } => {
                let request = frs::Request { sequence, ..open(request) };
                keys.fulfil_request(by, PAYER, &request, order(it), asset_of(min_asset))
            }
            Action::Attest { count, uri_length } => {
                let (amount, counted_at) = (narrow(count.amount), narrow(count.counted_at));
                let (cleared, uri) = (count.cleared as u128, "u".repeat(uri_length));
                keys.attest(by, frs::Report { amount, counted_at, cleared, sha256: [7; 32], uri })
            }
            Action::ScheduleRate { rate, effective_at } => {
                keys.schedule_rate(by, Rate(narrow(rate)), narrow(effective_at))
            }
            Action::CancelRate => keys.cancel_rate(by),
            Action::Propose { setting: HEIR, value } => keys.propose_heir(by, holder(value)),
            Action::CancelChange { setting: HEIR } => keys.cancel_heir(by),
            Action::Apply { setting: HEIR } => keys.apply_heir(by),
            Action::Start { to } => keys.start_recovery(by, key(to)),
            Action::Second { to } => keys.second_recovery(by, key(to)),
            Action::CancelRecovery { to } => keys.cancel_recovery(by, key(to)),
            Action::Finish => keys.finish_recovery(by),
            Action::Propose { setting, value } => keys.propose_change(by, change(setting, value)),
            Action::CancelChange { setting } => keys.cancel_change(by, Setting::ALL[setting]),
            Action::Apply { setting } => keys.apply_change(by, Setting::ALL[setting]),
            Action::Pause => keys.pause(by),
            Action::Unpause => keys.unpause(by),
            Action::Transfer { to, tokens } => {
                let (from, to) = (&of(signer), &accounts[&to]);
                spl::transfer_checked(&TOKEN_2022, from, mint, to, &by, &[], narrow(tokens), 9)
                    .unwrap()
            }
            Action::Burn { from, tokens } => {
                let authority = if let Account::Of(owner) = from { key(owner) } else { OFFICER };
                spl::burn(&TOKEN_2022, &accounts[&from], mint, &authority, &[], narrow(tokens))
                    .unwrap()
            }
            Action::Freeze { account, frozen } => {
                let build = if frozen { spl::freeze_account } else { spl::thaw_account };
                build(&TOKEN_2022, &accounts[&account], mint, &OFFICER, &[]).unwrap()
            }
            Action::PauseMint { paused } => {
                use pausable::instruction::{pause, resume};
                (if paused { pause } else { resume })(&TOKEN_2022, mint, &OFFICER, &[]).unwrap()
            }
        }
    }

    pub fn state(&self, chain: &Chain) -> State {
        let config: Config = pod_read_unaligned(&chain.data(&self.keys.config).unwrap()[8..]);
        let mint = MintInfo::unpack(&chain.data(&self.keys.mint).unwrap()).unwrap();
        let Config { admin, issuer, attestor, guardian, beneficiary, attestation, .. } = config;
        let roles = [admin, issuer, attestor, guardian, beneficiary].map(|it| wallet(it.holder()));
        let limits = [config.issue_cap, config.attestation_max_age].map(|it| it.value.into());
        let requests = self.requests.keys().filter_map(|id| {
            let it = self.request(chain, *id)?;
            let (tokens, min_asset) = (it.tokens.into(), it.min_asset.into());
            Some((
                *id,
                Request { tokens, min_asset, sequence: it.sequence, for_asset: it.is_for_asset() },
            ))
        });
        let holdings = self.accounts.iter().filter_map(|(account, address)| {
            let it: PodAccount =
                pod_read_unaligned(&chain.data(address)?[..size_of::<PodAccount>()]);
            Some((
                *account,
                Holding { tokens: u64::from(it.amount).into(), frozen: it.is_frozen() },
            ))
        });
        let pending = Setting::ALL.map(|setting| {
            config.pending(setting).map(|(change, ready_at)| match change {
                Change::IssueCap(it) | Change::AttestationMaxAge(it) => {
                    (it.into(), ready_at.into())
                }
                _ => (wallet(change.key()), ready_at.into()),
            })
        });
        // Read from the bytes, as the reference describes them.
        let heir: frs::Role = pod_read_unaligned(&config.spare[48..120]);
        let next_heir =
            config.pending_heir().map(|(next, ready_at)| (wallet(next), ready_at.into()));
        let stages = [None, Some(Stage::Started), Some(Stage::Seconded), Some(Stage::Opposed)];
        let recovery = stages[usize::from(config.spare[160])].map(|stage| Recovery {
            to: wallet(Some(pod_read_unaligned(&config.spare[120..152]))) as Wallet,
            ready_at: pod_read_unaligned::<u64>(&config.spare[152..160]).into(),
            stage,
        });
        State {
            curve: Curve {
                step: [86_400, 3_600, 1][usize::from(config.interval)],
                yearly: config.rollover == 1,
                now: config.updated_at.into(),
                start: config.epoch_start.into(),
                base: config.epoch_base.into(),
                rate: config.epoch_rate.into(),
                change: (config.next_checkpoint != 0)
                    .then_some((config.next_checkpoint.into(), config.next_rate.into())),
            },
            books: chain::books(config.books()),
            sequence: config.sequence,
            paused: config.paused == 1,
            notice: config.notice.into(),
            rate_cap: config.rate_cap.into(),
            settings: [&roles[..], &limits, &[wallet(heir.holder())]].concat().try_into().unwrap(),
            pending: [&pending[..], &[next_heir]].concat().try_into().unwrap(),
            recovery,
            removed: config.removals().0 as Units,
            count: (attestation.posted_at != 0).then_some(Count {
                amount: attestation.amount.into(),
                counted_at: attestation.counted_at.into(),
                cleared: attestation.cleared.units as Units,
            }),
            requests: requests.collect(),
            holdings: holdings.collect(),
            mint_supply: mint.supply.0.into(),
            mint_paused: mint.paused,
        }
    }

    fn request(&self, chain: &Chain, id: RequestId) -> Option<frs::Request> {
        let data = chain.data(&self.requests[&id])?;
        Some(frs::Request::try_deserialize(&mut data.as_slice()).unwrap())
    }
}
