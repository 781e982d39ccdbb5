//! A routes file on disk, with its URLs from the environment.

use std::path::Path;

use anyhow::Result;
use frs_client::{
    Pubkey,
    bridge::{Route, RoutesFile},
};

use crate::exit::Exit;

pub struct Routes {
    pub beacon: Pubkey,
    pub routes: Vec<Route>,
}

impl Routes {
    pub fn read(path: &Path) -> Result<Self> {
        let refuse = |cause: String| Exit::BadInput.because(format!("{}: {cause}", path.display()));
        let file: RoutesFile = super::read_toml(path)?.0;
        let beacon = file.beacon();
        Ok(Self { beacon, routes: file.routes(|name| std::env::var(name).ok()).map_err(refuse)? })
    }

    /// The routes of one token, which must have some.
    pub fn of(&self, mint: &Pubkey) -> Result<Vec<Route>> {
        let routes =
            Vec::from_iter(self.routes.iter().filter(|route| route.mint == *mint).cloned());
        if routes.is_empty() {
            Err(Exit::BadInput.because(format!("the routes file has no route for {mint}")))
        } else {
            Ok(routes)
        }
    }
}
