//! `frs metadata`

use serde_json::json;

use crate::{records::read, support::World};

#[tokio::test(flavor = "multi_thread")]
async fn metadata_grows_at_the_rent_that_was_shown_and_leaves_the_token_sound() {
    let world = World::new().await;
    let mint = world.issued("--unit g");
    let lamports = async || world.chain.rpc().get_balance(&mint).await.unwrap();
    let (before, uri) = (lamports().await, "https://example.com/token.json");
    let set = format!(
        "metadata set {mint} --name 'Vault Silver' --uri {uri} --field least_redemption=1.5kg --field contact=desk@example.com --field vault=Zurich -y"
    );
    let rent = read(&world, &format!("{set} --unsigned"))["rent"].clone();
    assert_eq!(read(&world, &set)["rent"], rent);
    assert_eq!(rent, frs_math::Tokens(lamports().await - before).to_string());
    assert_ne!(rent, "0.000000000");
    assert_eq!(read(&world, &set)["status"], "nothing-due");

    world.frs(&format!("metadata set {mint} --remove vault -y")).ok();
    let shown = read(&world, &format!("metadata show {mint}"));
    assert_eq!([&shown["name"], &shown["symbol"], &shown["uri"]], ["Vault Silver", "XAG", uri]);
    assert_eq!(
        shown["fields"],
        json!({ "least_redemption": "1500", "contact": "desk@example.com" })
    );
    assert_eq!(world.snapshot(mint).await.mint.least_redemption(), "1500".parse().ok());
    let image = "https://example.com/logo.png";
    assert_eq!(
        world.frs(&format!("metadata json {mint} --image {image}")).json(),
        json!({ "name": "Vault Silver", "symbol": "XAG", "image": image })
    );
    world.frs(&format!("issue {mint} 1 --ref second -y")).ok();
    world.frs(&format!("audit {mint}")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn slips_in_metadata_are_refused_with_their_cause() {
    let world = World::new().await;
    let mint = world.issued("");
    for (options, code, cause) in [
        ("", 2, "--name"),
        ("--name X -k holder.json", 3, "only the metadata authority"),
        ("--uri token.json", 2, "expected a link"),
        ("--field vault", 2, "a name and a value"),
        ("--field a=1 --remove a", 2, "given twice"),
        ("--remove vault", 2, "no field vault"),
        ("--field name=X", 2, "--name"),
        ("--field least-redemption=5", 2, "only as least_redemption"),
        ("--field 'least_redemption=a bar'", 2, "least_redemption: "),
        ("--field least_redemption=1,250", 2, "1250 or 1.250"),
        ("--field least_redemption=0", 2, "--remove"),
        ("--field contact=desk", 2, "an email address"),
        ("--field contact=javascript://alert(1)", 2, "an email address"),
        ("--field 'note=a\x1b[2J'", 2, "control character"),
    ] {
        world.frs(&format!("metadata set {mint} {options} -y")).fails(code, cause);
    }
    world.frs(&format!("metadata json {mint} --image logo.png")).fails(2, "expected a link");

    let basket = crate::baskets::create(&world, &[mint, world.issued("")]);
    world.frs(&format!("metadata set {basket} --field least_redemption=1 -y")).fails(2, "basket");
    world.frs(&format!("metadata set {basket} --field 'contact=+41 44 000 00 00' -y")).ok();
    world.frs(&format!("basket mint {basket} 1 -y")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_mint_does_not_grow_past_what_clients_read() {
    let world = World::new().await;
    let (mint, id) = (world.create(""), World::key("id"));
    let edit = frs_client::Edit::Set("note".into(), "a ".repeat(4_000));
    let refused = world.chain.edit_metadata(mint, id, id, &[edit]).await.unwrap_err();
    assert!(refused.to_string().contains("clients read 8192"), "{refused}");
}
