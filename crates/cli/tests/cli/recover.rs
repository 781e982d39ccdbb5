//! Naming an heir, and replacing an admin that is lost or stolen.

use frs_client::{Event, Pubkey};
use serde_json::{Value, json};

use crate::{
    records::{read, rows},
    support::{Act, Proxy, Ran, World, rewrite_events},
};

/// A token whose admin is `id.json`, with keys for its guardian, its heir and a new admin.
struct Estate {
    world: World,
    mint: Pubkey,
}

impl Estate {
    async fn new(options: &str) -> Self {
        let world = World::new().await;
        for name in ["guardian", "heir", "new"] {
            world.add_key(name).await;
        }
        world.write("token.toml", format!("heir = \"{}\"", World::key("heir")));
        let mint = world.issued(&format!("--guardian guardian.json {options}"));
        Self { world, mint }
    }

    fn run(&self, key: &str, line: &str) -> Ran {
        let line = line.replace("MINT", &self.mint.to_string());
        self.world.frs(&format!("{line} -k {key}.json -y"))
    }

    fn status(&self) -> Value {
        read(&self.world, &format!("status {}", self.mint))
    }

    fn check(&self) -> Value {
        let checks = self.status()["checks"].take();
        let check = checks.as_array().unwrap().iter().find(|it| it["name"] == "recovery");
        check.map_or(Value::Null, |it| it["state"].clone())
    }

    fn audit(&self) -> Value {
        let audit = read(&self.world, &format!("audit {}", self.mint));
        assert_eq!(audit["verdict"], "pass");
        audit
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_lost_admin_is_replaced_by_the_heir_alone_and_status_is_loud_meanwhile() {
    let it = Estate::new("--file token.toml").await;
    let new = World::key("new").to_string();
    assert_eq!(it.status()["authorities"]["heir"], World::key("heir").to_string());
    assert_eq!(it.check(), "holds");
    it.run("guardian", "pause MINT").ok();
    it.run("guardian", "recover second MINT").fails(3, "No recovery is under way");
    it.run("guardian", "recover start MINT --admin new.json").fails(3, "The heir is");
    it.run("heir", "recover start MINT --admin id.json").fails(3, "the admin already");
    it.run("heir", "recover start MINT --admin MINT").fails(2, "new admin");

    let started = it.run("heir", "recover start MINT --admin new.json").ok();
    assert!(started.contains(&format!("{new} can take over as admin from 2026-06-16T00:00:00Z")));
    assert_eq!(
        it.status()["recovery"],
        json!({ "new_admin": new, "seconded": false, "ready_at": "2026-06-16T00:00:00Z", "deadline": "2026-07-16T00:00:00Z" })
    );
    assert_eq!(it.check(), "doubtful");
    for command in ["status", "audit"] {
        let shown = it.world.frs(&format!("{command} {}", it.mint)).ok();
        assert!(shown.contains("A RECOVERY is under way"), "{shown}");
    }
    it.run("new", "recover finish MINT").fails(3, "from 2026-06-16T00:00:00Z");

    it.world.go_to_day(90).await;
    it.run("heir", "recover finish MINT").fails(3, &format!("It is to {new}"));
    let finished = it.run("new", "recover finish MINT").ok();
    assert!(finished.contains("stay paused") && finished.contains("stays the metadata authority"));
    for role in ["issuer", "beneficiary"] {
        assert!(finished.contains(&format!("frs change propose {} {role} ADDRESS", it.mint)));
    }
    it.run("new", "unpause MINT").ok();
    assert_eq!((&it.status()["authorities"]["admin"], it.check()), (&json!(new), json!("holds")));
    it.audit();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stolen_admin_is_overruled_and_all_that_it_began_is_dropped() {
    let it = Estate::new("--heir heir.json").await;
    it.run("id", "change propose MINT guardian holder.json").ok();
    it.run("id", "change propose MINT heir none").ok();
    it.run("id", "rate schedule MINT 2% --effective 2026-04-01").ok();
    it.run("heir", "recover start MINT --admin new.json").ok();
    assert!(it.run("id", "recover cancel MINT").ok().contains("can still second it"));
    assert_eq!((it.check(), &it.status()["recovery"]), (json!("holds"), &Value::Null));

    it.run("guardian", "recover second MINT").fails(3, "the admin has cancelled");
    it.run("guardian", "recover second MINT --admin holder.json").fails(3, "another new admin");
    it.run("guardian", "recover second MINT --admin new.json").ok();
    it.world.go_to_day(7).await;
    for line in ["recover cancel MINT", "change apply MINT guardian", "change apply MINT heir"] {
        it.run("id", line).fails(3, "has seconded a recovery");
    }
    it.run("heir", "recover cancel MINT --strict").fails(2, "can then be applied");

    let finished = it.run("new", "recover finish MINT").ok();
    for dropped in ["guardian to", "heir to none", "rate to 2.00%"] {
        assert!(finished.contains(&format!("It drops the change of {dropped}")), "{finished}");
    }
    assert_eq!(it.status()["pending"], json!([]));
    it.world.go_to_day(30).await;
    assert_eq!(it.audit()["ledger"][30]["q"], "0.999753425");

    let node = Proxy::start(&it.world.url, |_, _| Act::Forward).await;
    type Forgery = (fn(&mut Event), &'static str);
    let forgeries: [Forgery; 4] = [
        (
            |event| {
                if let Event::HeirNamed(it) = event {
                    it.heir = World::key("guardian")
                }
            },
            "must differ",
        ),
        (
            |event| {
                if let Event::RecoveryStarted(it) = event {
                    it.ready_at -= 1
                }
            },
            "its notice is not",
        ),
        (
            |event| {
                if let Event::RecoveryCancelled(it) = event {
                    it.by = World::key("heir")
                }
            },
            "No recovery",
        ),
        (
            |event| {
                if let Event::RecoveryFinished(it) = event {
                    it.new_admin = World::key("heir")
                }
            },
            "Only the admin that",
        ),
    ];
    for (edit, cause) in forgeries {
        node.set_rule(move |method, _| match method {
            "getTransaction" => Act::Edit(Box::new(move |landed| rewrite_events(landed, edit))),
            _ => Act::Forward,
        });
        it.world.frs(&format!("audit {} --no-cache --url {}", it.mint, node.url)).fails(8, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_heir_is_named_later_as_any_role_is() {
    let it = Estate::new("").await;
    assert_eq!((&it.status()["authorities"]["heir"], it.check()), (&Value::Null, Value::Null));
    it.run("id", "change propose MINT heir guardian.json").fails(3, "must differ");
    it.run("id", "change propose MINT heir MINT").fails(2, "heir");
    it.run("id", "change propose MINT heir holder.json").ok();
    it.run("guardian", "change cancel MINT heir").ok();
    it.run("id", "change propose MINT heir holder.json").ok();
    assert!(it.run("id", "change propose MINT heir heir.json").ok().contains("It replaces"));
    let pending = rows(&it.status()["pending"], &["setting", "value"]);
    assert_eq!(pending, [format!("heir {}", World::key("heir"))]);
    it.run("holder", "change apply MINT heir").fails(3, "For the heir it ends at 2026-03-25");

    it.world.go_to_day(7).await;
    it.run("holder", "change apply MINT heir").ok();
    it.run("heir", "recover start MINT --admin new.json").ok();
    it.run("id", "change propose MINT heir none").ok();
    it.world.go_to_day(14).await;
    assert!(it.run("id", "change apply MINT heir").ok().contains("ends the old heir's recovery"));
    assert_eq!(it.status()["recovery"], Value::Null);
    it.audit();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_vault_gets_each_step_as_a_proposal_that_says_by_when_it_must_execute() {
    let it = Estate::new("--heir heir.json").await;
    let propose = |key: &str, line: &str| {
        let line = format!("recover {line} {} -k {} --unsigned", it.mint, World::key(key));
        rows(&json!([read(&it.world, &line)]), &["status", "execute_by"]).remove(0)
    };
    assert_eq!(propose("heir", "start --admin new.json"), "unsigned");
    it.run("heir", "recover start MINT --admin new.json").ok();
    assert_eq!(propose("guardian", "second"), "unsigned 2026-07-16T00:00:00Z");
    assert_eq!(propose("id", "cancel"), "unsigned 2026-06-15T23:59:59Z");
    it.world.go_to_day(120).await;
    assert_eq!(propose("new", "finish"), "unsigned 2026-07-16T00:00:00Z");

    it.world.go_to_day(121).await;
    it.run("new", "recover finish MINT").fails(3, "lapsed");
    assert_eq!(it.check(), "holds");

    it.run("id", "change propose MINT heir none").ok();
    assert_eq!(propose("heir", "start --admin new.json"), "unsigned 2026-07-23T23:59:59Z");
    it.run("guardian", "change cancel MINT heir").ok();
    it.run("id", "change propose MINT guardian none").ok();
    it.run("heir", "recover start MINT --admin new.json").ok();
    assert_eq!(propose("guardian", "second"), "unsigned 2026-07-23T23:59:59Z");
}
