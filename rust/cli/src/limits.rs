//! The options that move the engine's limits.

use numsg_engine::{Engine, Settings};

/// The limits on a case.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits", about = None, long_about = None)]
pub struct Limits {
    /// Refuse a larger multiplicity [default: 200000000 where a table is needed, and else none]
    #[arg(long, value_name = "N")]
    max_multiplicity: Option<u64>,

    /// Refuse to answer with a longer list
    #[arg(long, value_name = "N", default_value_t = Settings::default().max_list)]
    max_list: u64,

    /// Refuse a larger multiplicity × embedding dimension [default: 20000000000], a longer search
    /// among factorizations, or more steps of the paper engine
    #[arg(long, value_name = "N")]
    max_work: Option<u64>,
}

impl Limits {
    /// The default settings, with these limits.
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.max_multiplicity = self.max_multiplicity;
        settings.max_list = self.max_list;
        settings.max_work = self.max_work;
        settings
    }

    pub fn engine(&self) -> Engine {
        Engine::new(self.settings())
    }
}

/// The limits on a family.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits on a family", about = None, long_about = None)]
pub struct FamilyLimits {
    /// Refuse a family of a larger genus
    #[arg(long, value_name = "N", default_value_t = Settings::default().max_genus)]
    max_genus: u64,

    /// Refuse a family that includes all the semigroups of a larger Frobenius number
    #[arg(long, value_name = "N", default_value_t = Settings::default().max_frobenius)]
    max_frobenius: u64,

    /// Refuse the family that contains a semigroup of a larger genus
    #[arg(long, value_name = "N", default_value_t = Settings::default().max_contained_genus)]
    max_contained_genus: u64,
}

impl FamilyLimits {
    /// The engine with these settings and these limits.
    pub fn engine(&self, mut settings: Settings) -> Engine {
        settings.max_genus = self.max_genus;
        settings.max_frobenius = self.max_frobenius;
        settings.max_contained_genus = self.max_contained_genus;
        Engine::new(settings)
    }
}
