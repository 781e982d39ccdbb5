//! Runs the binary, away from the user's own Solana config.

use std::{
    process::{Child, Command, Output, Stdio},
    time::Duration,
};

use serde_json::Value;
use tempfile::NamedTempFile;

/// The binary, or the one that `FRS_BINARY` names, with no input and no home folder.
pub fn command(line: &str) -> Command {
    let mut command =
        Command::new(std::env::var("FRS_BINARY").unwrap_or(env!("CARGO_BIN_EXE_frs").into()));
    command.args(shlex::split(line).unwrap()).stdin(Stdio::null());
    command.env_clear().env("HOME", "/nonexistent");
    command
}

pub fn frs(line: &str) -> Ran {
    command(line).output().unwrap().into()
}

#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Ran {
    /// Its output, if it succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    #[track_caller]
    pub fn fails(self, code: i32, saying: &str) -> Self {
        assert!(
            self.code == Some(code) && self.stderr.contains(saying),
            "expected {code}, {saying:?}: {self:#?}"
        );
        self
    }
}

/// Polls until `check` gives a value. The limit only ends a test that has hung.
#[track_caller]
pub fn until<T>(mut check: impl FnMut() -> Option<T>) -> T {
    for _ in 0..2_400 {
        if let Some(value) = check() {
            return value;
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    panic!("it never happened");
}

/// A process in the background, killed when dropped.
pub struct Running {
    child: Child,
    log: NamedTempFile,
}

impl Running {
    pub fn start(mut command: Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        let file = || log.as_file().try_clone().unwrap();
        Self { child: command.stdout(file()).stderr(file()).spawn().unwrap(), log }
    }

    /// All that it has printed.
    pub fn log(&self) -> String {
        std::fs::read_to_string(self.log.path()).unwrap()
    }

    /// The first line that holds `text`, once there is one.
    #[track_caller]
    pub fn line(&self, text: &str) -> String {
        until(|| self.log().lines().find(|line| line.contains(text)).map(String::from))
    }

    /// Sends SIGTERM, and returns the exit code.
    pub fn terminate(&mut self) -> Option<i32> {
        assert!(Command::new("kill").arg(self.child.id().to_string()).status().unwrap().success());
        self.wait()
    }

    /// Its exit code, once it has ended.
    pub fn wait(&mut self) -> Option<i32> {
        self.child.wait().unwrap().code()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}
