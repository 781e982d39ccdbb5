//! The register, a period's totals, past quotes and counterparties.

use frs_client::{Pubkey, Token, basket::Basket};
use serde_json::{Value, json};

use crate::{
    records::{read, rows, transfer},
    support::{Act, Proxy, World},
};

fn run(world: &World, mint: Pubkey, line: &str) {
    world.frs(&format!("{} -y", line.replace("MINT", &mint.to_string()))).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn the_register_names_each_kind_of_account_and_adds_up_or_says_not() {
    let world = World::new().await;
    let (mint, id, holder) = (world.issued(""), World::key("id"), World::key("holder"));
    let basket = crate::baskets::create(&world, &[mint, world.issued("")]);
    world.frs(&format!("basket mint {basket} 1000 -y")).ok();
    run(&world, mint, "issue MINT 300 --ref second --to holder.json");
    run(&world, mint, "request create MINT 300 -k holder.json");
    world.side_account(mint, "side", "70").await;
    transfer(&world, mint, World::vault("pool"), "20").await;
    transfer(&world, mint, Token::new(mint).collector, "1").await;

    let register = read(&world, &format!("holders {mint}"));
    assert_eq!(
        rows(&register["holders"], &["tokens", "kind", "for"]),
        [
            "9409 wallet",
            &format!("500 basket-vault {basket}"),
            &format!("300 request-escrow {holder}"),
            "70 wallet",
            "20 program",
            "1 collector"
        ]
    );
    assert_eq!(
        (&register["total"], &register["complete"]),
        (&json!("10300.000000000"), &json!(true))
    );
    assert_eq!(register["holders"][1]["owner"], Basket::new(basket).address.to_string());
    assert_eq!(
        read(&world, &format!("holders {mint} --all"))["holders"][6]["owner"],
        holder.to_string()
    );
    let csv = world.frs(&format!("holders {basket} --output csv")).ok();
    let account = Token::new(basket).account_of(&id);
    assert_eq!(
        csv,
        format!(
            "account,owner,kind,for,tokens,asset,covered,frozen\n{account},{id},wallet,,1000.000000000,,,false\n"
        )
    );

    let cash = world.issued("");
    let open = format!(
        "desk open {mint} --cash {cash} --pricer holder.json --floor 1 --ceiling 1 --daily-limit 1 -y"
    );
    let desk = read(&world, &open)["desk"].as_str().unwrap().to_owned();
    world.frs(&format!("desk fund {desk} --tokens 5 -y")).ok();
    let stocked = read(&world, &format!("holders {mint}"));
    assert_eq!(
        rows(&stocked["holders"], &["owner", "kind", "for"])[5],
        format!("{desk} desk-vault {id}")
    );

    // Hyperlane's account for a route, with nothing set but its escrow.
    let (program, escrow) =
        (World::key("warp"), Token::new(mint).account_of(&World::vault("pool")));
    let seeds = ["hyperlane_message_recipient", "-", "handle", "-", "account_metas"];
    let address = Pubkey::find_program_address(&seeds.map(str::as_bytes), &program).0;
    let data = hex::encode([&[0; 112][..], mint.as_ref(), escrow.as_ref()].concat());
    world.set_account(address, &json!({ "lamports": 10_000_000, "data": data })).await;
    let (url, far) = (&world.url, "11".repeat(20));
    world.write("routes.toml", format!("[[route]]\nname = 'far'\nmint = '{mint}'\ndomain = 1\nurl = '{url}'\nwarp-program = '{program}'\ntoken = '0x{far}'"));
    let routed = read(&world, &format!("holders {mint} --routes routes.toml"));
    assert_eq!(rows(&routed["holders"], &["kind", "for"])[4], format!("route-escrow {program}"));

    let proxy = Proxy::start(&world.url, |method, params| match method {
        "getProgramAccounts" if params.to_string().contains("dataSize") => Act::Reply(json!([])),
        _ => Act::Forward,
    });
    let ran = world.frs(&format!("holders {mint} --url {}", proxy.await.url));
    let ran = ran.fails(9, "hold 10230.000000000 tokens, and the supply is 10300.000000000");
    assert!(ran.stdout.contains("NOT the supply"));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_register_and_a_past_quote_show_a_shortfall() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    run(&world, mint, "attest MINT --amount 100 -k attestor.json");
    run(&world, mint, "issue MINT 100 --ref first");
    world.go_to_day(2).await;
    run(&world, mint, "attest MINT --amount 50 -k attestor.json");
    world.go_to_day(4).await;
    assert!(world.frs(&format!("holders {mint}")).ok().contains("SHORTFALL"));
    assert!(world.frs(&format!("quote {mint} --at 2026-03-21")).ok().contains("SHORTFALL"));
    let before =
        world.frs(&format!("quote {mint} --at 2026-03-19 --strict")).fails(8, "--allow cover");
    assert!(!before.stdout.contains("SHORTFALL"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_periods_totals_lead_from_its_opening_to_its_closing_and_periods_join() {
    let world = World::new().await;
    let mint = world.issued("");
    world.go_to_day(20).await;
    for line in [
        "issue MINT 500 --ref second",
        "redeem MINT --asset 40 --ref out",
        "request create MINT 10",
        "request fulfil MINT --id 1 --ref bar",
        "collect-carry MINT",
    ] {
        run(&world, mint, line);
    }
    world.burn(mint, "7").await;
    run(&world, mint, "release-surplus MINT 2 --ref surplus");
    world.go_to_day(50).await;
    run(&world, mint, "issue MINT 9 --ref third");

    let period = |dates: &str| read(&world, &format!("audit {mint} {dates}"))["period"].clone();
    let (march, april) = (period("--to 2026-03-31"), period("--from 2026-04-01 --to 2026-04-30"));
    let (may, all) = (period("--from 2026-05-01 --to 2030-01-01"), period("--from 2020-01-01"));
    let units = |it: &Value| it.as_str().unwrap().replace('.', "").parse::<i64>().unwrap();
    for it in [&march, &april, &may, &all] {
        let sum = |side: &str| {
            let [opening, adopted, issued, redeemed, closing] =
                ["opening", "adopted", "issued", "redeemed", "closing"]
                    .map(|key| units(&it[key][side]));
            closing - (opening + adopted + issued - redeemed)
        };
        assert_eq!(sum("tokens"), units(&it["carry_minted"]) - units(&it["burned"]), "{it}");
        assert_eq!(sum("asset"), -units(&it["released"]), "{it}");
    }
    assert_eq!((&march["closing"], &april["closing"]), (&april["opening"], &may["opening"]));
    assert_eq!(
        [
            &april["issued"]["asset"],
            &april["redeemed"]["asset"],
            &april["burned"],
            &april["released"]
        ],
        ["500.000000000", "49.998356170", "7.000000000", "2.000000000"]
    );
    assert_eq!([&all["from"], &all["to"]], ["2026-03-18", "2026-05-07"]);
    // Nobody cranked in March, and its carry is March's all the same.
    assert!(units(&march["carry_minted"]) == 0 && units(&march["carry_accrued"]) > 0);
    let accrued = [&march, &april, &may].map(|it| units(&it["carry_accrued"]));
    let due = units(&read(&world, &format!("quote {mint}"))["carry_due"]);
    assert_eq!(accrued.iter().sum::<i64>(), units(&all["carry_minted"]) + due);

    let audit = format!("audit {mint} --from 2026-04-01 --to 2026-04-30");
    assert_eq!(world.frs(&format!("{audit} --output csv")).ok().lines().count(), 31);
    assert!(world.frs(&audit).ok().contains("-49.998356170"));
    world.frs(&format!("audit {mint} --from 2027-01-01")).fails(2, "2026-03-18 to 2026-05-07");
    world.frs(&format!("audit {mint} --from 2026-04-02 --to 2026-04-01")).fails(2, "before");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_past_quote_is_what_was_quoted_then_across_a_change_of_rate() {
    let world = World::new().await;
    let mint = world.issued("");
    let basket = crate::baskets::create(&world, &[mint, world.issued("")]);
    let mut then = Vec::new();
    for (day, line) in [
        (3, "rate schedule MINT 1%"),
        (20, "issue MINT 5 --ref second"),
        (40, "redeem MINT --asset 7 --ref out"),
    ] {
        world.go_to_day(day).await;
        run(&world, mint, line);
        then.extend([mint, basket].map(|it| read(&world, &format!("quote {it}"))));
    }
    world.go_to_day(90).await;
    for quote in then {
        let [mint, time] = ["mint", "time"].map(|key| quote[key].as_str().unwrap());
        assert_eq!(read(&world, &format!("quote {mint} --at {}", &time[..10])), quote);
    }

    let blank = |method: &str, _: &Value| match method {
        "getTransaction" => Act::Reply(Value::Null),
        _ => Act::Forward,
    };
    let (proxy, past) = (Proxy::start(&world.url, blank).await, "--at 2026-04-01 --no-cache");
    world.frs(&format!("quote {mint} {past} --url {}", proxy.url)).fails(9, "lacks");
    let ran = world
        .frs(&format!("audit {mint} --to 2026-04-01 --no-cache --output json --url {}", proxy.url));
    assert!(ran.fails(9, "lacks").stdout.contains("\"period\": null"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_statement_names_the_other_side_of_a_transfer_only_where_there_is_one() {
    let world = World::new().await;
    let (mint, id, holder) = (world.issued(""), World::key("id"), World::key("holder"));
    world.go_to_day(1).await;
    transfer(&world, mint, holder, "5").await;
    world.go_to_day(2).await;
    let (resolver, mut both) = (world.chain.resolver(Token::new(mint), id), Vec::new());
    for to in [holder, World::key("attestor")] {
        both.extend(resolver.transfer(id, to, "2".parse().unwrap()).await.unwrap());
    }
    world.send(&both, &[]).await;
    world.go_to_day(3).await;
    world.burn(mint, "1").await;

    let lines = |owner: Pubkey| {
        let drawn = read(&world, &format!("statement {mint} --owner {owner}"));
        rows(&drawn["movements"], &["entry", "tokens", "reference", "counterparty"])
    };
    assert_eq!(lines(id), ["issued 10000 first", &format!("out -5 {holder}"), "out -4", "out -1"]);
    assert_eq!(lines(holder), [format!("in 5 {id}"), format!("in 2 {id}")]);
    let csv = world.frs(&format!("statement {mint} --output csv")).ok();
    assert!(csv.contains("reference,counterparty\n") && csv.contains(&format!(",,{holder}\n")));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_count_is_a_warning_beside_any_amount_and_never_stops_a_reconcile() {
    let world = World::new().await;
    let mints = [(); 2].map(|()| {
        let mint = world.create("--attestor attestor.json --attestation-max-age 3650d");
        run(&world, mint, "attest MINT --amount 100 -k attestor.json");
        run(&world, mint, "issue MINT 100 --ref first");
        mint
    });
    let (mint, basket) = (mints[0], crate::baskets::create(&world, &mints));
    let lines = [
        (format!("balance {mint}"), 8),
        (format!("quote {mint}"), 8),
        (format!("quote {basket}"), 8),
        (format!("balance {basket}"), 8),
        (format!("request create {mint} 1 --dry-run"), 2),
        (format!("basket mint {basket} 1 --dry-run"), 2),
    ];
    world.go_to_day(101).await;
    for (line, code) in lines {
        world.frs(&format!("{line} --strict")).fails(code, "pass --allow count-age");
    }
    run(&world, mint, "reconcile MINT --strict");
}
