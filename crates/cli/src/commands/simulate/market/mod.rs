//! `frs simulate --prices`: the library's models, each with carry and without.

mod chart;
mod run;
mod summary;
mod terms;
mod text;

pub use chart::svg;
pub use run::Run;
pub use summary::Summary;
pub use terms::Terms;
pub use text::text;
