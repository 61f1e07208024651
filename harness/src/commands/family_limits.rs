//! The options of `verify` and `certify` that move the oracle's limits on a family.

/// Each is passed to the oracle under the same name.
#[derive(clap::Args)]
#[command(next_help_heading = "The oracle's limits on a family", about = None, long_about = None)]
pub struct FamilyLimits {
    /// Count every family up to this genus, however long that takes
    #[arg(long, value_name = "G")]
    max_genus: Option<u64>,
    /// The same for the Frobenius number
    #[arg(long, value_name = "F")]
    max_frobenius: Option<u64>,
    /// The same for the genus of the semigroup that a family contains
    #[arg(long, value_name = "G")]
    max_contained_genus: Option<u64>,
    /// Past those limits, give a family with further conditions this many steps
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

impl FamilyLimits {
    /// The options that were given.
    pub fn arguments(&self) -> Vec<String> {
        let limits = [
            ("--max-genus", self.max_genus),
            ("--max-frobenius", self.max_frobenius),
            ("--max-contained-genus", self.max_contained_genus),
            ("--max-steps", self.max_steps),
        ];
        let given = limits
            .into_iter()
            .filter_map(|(flag, limit)| Some([flag.to_owned(), limit?.to_string()]));
        given.flatten().collect()
    }
}
