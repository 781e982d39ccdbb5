mod run;

pub use run::frs;
