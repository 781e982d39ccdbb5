//! Whether a far contract's messages need validators' signatures.
//!
//! Hyperlane builds a verifier from modules: one routes by the message, and one needs some of several.

use anchor_lang::prelude::Pubkey;

use super::{
    abi::{self, Address, Word, byte_strings, hex, number, padded},
    evm::FarChain,
};
use crate::{
    Result,
    checks::{Check, Name},
};

const ROUTING: u8 = 1;
const AGGREGATION: u8 = 2;
const MERKLE_ROOT_MULTISIG: u8 = 4;
const MESSAGE_ID_MULTISIG: u8 = 5;
/// Modules can name each other without end.
const MOST_MODULES: usize = 32;

/// What a module asks of a message, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Demand {
    Nothing,
    Unknown,
    Signatures,
}

struct Probe<'a> {
    far: &'a FarChain<'a>,
    /// One that nobody has sent or signed.
    message: Vec<u8>,
    modules: usize,
}

impl FarChain<'_> {
    /// Whether `verifier` needs signatures on what `sender`, on the chain `home`, says to the route's
    /// feed, or to its token.
    pub(super) async fn check_verifier(
        &self,
        name: Name,
        verifier: Address,
        (home, sender): (u32, Pubkey),
    ) -> Result<Check> {
        let (role, recipient, harm) = match name {
            Name::FeedVerifier => ("feed", self.route.feed, "set its q. Deploy another feed"),
            _ => ("token", self.route.token, "mint it, and take the escrow"),
        };
        let (home, far) = (home.to_be_bytes(), self.route.domain.to_be_bytes());
        let version_and_nonce = [3, 0xff, 0xff, 0xff, 0xff];
        let parts: [&[u8]; 6] =
            [&version_and_nonce, &home, sender.as_ref(), &far, &padded(&recipient), &[0; 64]];
        let mut probe = Probe { far: self, message: parts.concat(), modules: 0 };

        let it = format!("its {role}'s verifier {}", hex(verifier));
        Ok(match probe.demand(verifier).await? {
            Demand::Nothing => Check::fails(
                name,
                format!("{it} accepts a message that nobody signed, so anyone can {harm}"),
            ),
            Demand::Unknown => Check::doubtful(
                name,
                format!("{it} is not known to need validators' signatures. Read it yourself"),
            ),
            Demand::Signatures => Check::holds(name, format!("{it} needs validators' signatures")),
        })
    }
}

impl Probe<'_> {
    async fn demand(&mut self, module: Address) -> Result<Demand> {
        self.modules += 1;
        if self.modules > MOST_MODULES {
            return Ok(Demand::Unknown);
        }
        let (far, message) = (self.far, byte_strings(&[&self.message]));
        let unsigned = byte_strings(&[&[], &self.message]);
        if small(far.ask(module, "verify(bytes,bytes)", &unsigned).await?.first()) == Some(1) {
            return Ok(Demand::Nothing);
        }
        match small(far.ask(module, "moduleType()", &[]).await?.first()) {
            Some(ROUTING) => match far.ask(module, "route(bytes)", &message).await?.first() {
                Some(next) => Box::pin(self.demand(abi::address(next))).await,
                None => Ok(Demand::Unknown),
            },
            Some(AGGREGATION) => {
                let rule = far.ask(module, "modulesAndThreshold(bytes)", &message).await?;
                let mut demands = Vec::new();
                for part in abi::array(&rule).unwrap_or_default() {
                    demands.push(Box::pin(self.demand(abi::address(part))).await?);
                }
                // A forger would choose the easiest that will do.
                demands.sort_unstable();
                let last = small(rule.get(1)).and_then(|needed| needed.checked_sub(1));
                let hardest = last.and_then(|last| demands.get(usize::from(last)));
                Ok(hardest.copied().unwrap_or(Demand::Unknown))
            }
            Some(MERKLE_ROOT_MULTISIG | MESSAGE_ID_MULTISIG) => {
                let rule = far.ask(module, "validatorsAndThreshold(bytes)", &message).await?;
                Ok(if small(rule.get(1)) > Some(0) { Demand::Signatures } else { Demand::Unknown })
            }
            _ => Ok(Demand::Unknown),
        }
    }
}

fn small(word: Option<&Word>) -> Option<u8> {
    number(word?).ok()
}
