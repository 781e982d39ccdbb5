//! Keys and addresses, in the forms that Solana's own tools take.

use std::{
    cell::RefCell,
    collections::HashMap,
    io::{Read, stdin},
    path::{Path, PathBuf},
    rc::Rc,
};

use frs_client::{Pubkey, Signer};
use solana_clap_utils::keypair::{ASK_KEYWORD, signer_from_path};
use solana_keypair::{Keypair, read_keypair};
use solana_remote_wallet::remote_wallet::RemoteWalletManager;

use super::read_file;
use crate::{exit::Exit, output::secret};

const MAX_BYTES: u64 = 4_096;

thread_local! {
    /// A key that is named twice is asked for once.
    static ASKED: RefCell<HashMap<String, Key>> = RefCell::default();
    static DEVICES: RefCell<Option<Rc<RemoteWalletManager>>> = RefCell::default();
}

/// Who signs: a signer at hand, or the address of one who will sign elsewhere.
#[derive(Clone)]
pub enum Key {
    Signer(Rc<dyn Signer>),
    Address(Pubkey),
}

enum Source<'a> {
    File(PathBuf),
    Stdin,
    /// A seed phrase or a hardware wallet.
    Person(&'a str),
}

impl<'a> Source<'a> {
    fn of(text: &'a str) -> Self {
        let (scheme, rest) = text.split_once(':').unwrap_or((text, ""));
        match scheme.to_ascii_lowercase().as_str() {
            _ if Path::new(text).exists() => Self::File(text.into()),
            "-" | "stdin" => Self::Stdin,
            "prompt" | "usb" if scheme != text => Self::Person(text),
            _ if text == ASK_KEYWORD => Self::Person(text),
            "file" if scheme != text => Self::File(expand(rest.strip_prefix("//").unwrap_or(rest))),
            _ => Self::File(expand(text)),
        }
    }
}

impl Key {
    /// An address, a keypair file, `stdin`, `prompt://` or `usb://ledger`.
    pub fn load(text: &str) -> Result<Self, String> {
        if let Ok(address) = text.parse() {
            return Ok(Self::Address(address));
        }
        match Source::of(text) {
            Source::File(path) => from_file(&path),
            Source::Stdin => once("stdin", from_stdin),
            Source::Person(uri) => once(uri, || from_person(uri)),
        }
    }

    /// The key whose address a new mint takes: a fresh one, unless `--mint-keypair` names its `file`.
    pub fn of_new_mint(file: Option<&str>) -> anyhow::Result<Self> {
        let key = file.map_or_else(|| Ok(Self::Signer(Rc::new(Keypair::new()))), Self::load);
        key.map_err(|cause| Exit::BadInput.because(format!("--mint-keypair: {cause}")))
    }

    /// Whether loading it needs nobody's help.
    #[cfg(feature = "sandbox")]
    pub fn is_at_hand(text: &str) -> bool {
        matches!(Source::of(text), Source::File(_))
    }

    pub fn address(&self) -> Pubkey {
        match self {
            Self::Signer(signer) => signer.pubkey(),
            Self::Address(address) => *address,
        }
    }

    pub fn signer(&self) -> Option<&dyn Signer> {
        match self {
            Self::Signer(signer) => Some(signer.as_ref()),
            Self::Address(_) => None,
        }
    }
}

fn once(name: &str, load: impl FnOnce() -> Result<Key, String>) -> Result<Key, String> {
    let key = ASKED.with_borrow(|asked| asked.get(name).cloned()).map_or_else(load, Ok)?;
    ASKED.with_borrow_mut(|asked| asked.insert(name.into(), key.clone()));
    Ok(key)
}

fn from_file(path: &Path) -> Result<Key, String> {
    let name = path.to_string_lossy();
    if !path.exists() && secret::is_in(&name) {
        return Err("that looks like a secret key or a seed phrase, so it is not shown. Give an \
                    address, a keypair file's path, `stdin` or `prompt://`. If it is a secret, \
                    clear it from your shell's history"
            .into());
    }
    let bytes = read_file(path, MAX_BYTES)
        .map_err(|error| format!("not an address, nor a keypair file: {error}"))?;
    parse(&bytes, &name)
}

fn from_stdin() -> Result<Key, String> {
    let mut bytes = Vec::new();
    stdin().take(MAX_BYTES).read_to_end(&mut bytes).map_err(|error| error.to_string())?;
    parse(&bytes, "standard input")
}

/// The parser's own message could quote the secret.
fn parse(bytes: &[u8], name: &str) -> Result<Key, String> {
    let keypair = read_keypair(&mut super::decode(bytes).0.as_bytes());
    keypair
        .map(|keypair| Key::Signer(Rc::new(keypair)))
        .map_err(|_| format!("{name} is not a keypair file: expected a JSON array of 64 numbers"))
}

fn from_person(uri: &str) -> Result<Key, String> {
    let is_device = uri.to_ascii_lowercase().starts_with("usb:");
    if is_device && !cfg!(feature = "ledger") {
        return Err(
            "this build cannot reach a hardware wallet. Install it with `--features ledger`".into(),
        );
    }
    let signer = DEVICES
        .with_borrow_mut(|devices| signer_from_path(&Default::default(), uri, "frs", devices));
    signer.map(|signer| Key::Signer(signer.into())).map_err(|cause| match is_device {
        true => {
            format!("cannot use the hardware wallet: {cause}. Unlock it, and open its Solana app")
        }
        false => format!("cannot read a seed phrase from the terminal: {cause}"),
    })
}

/// A shell expands `~`, but not in a config file or after `=`.
fn expand(path: &str) -> PathBuf {
    let home = path.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    home.unwrap_or_else(|| path.into())
}

/// An address, or that of a key.
pub fn address(text: &str) -> Result<Pubkey, String> {
    Key::load(text).map(|key| key.address())
}

/// The same, or `none`.
pub fn optional_address(text: &str) -> Result<Option<Pubkey>, String> {
    (text != "none").then(|| address(text)).transpose()
}
