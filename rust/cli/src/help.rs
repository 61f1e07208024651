//! The subcommands in `--help`, grouped by topic.

use std::fmt::Write;

use clap::Command;
use clap::builder::StyledStr;
use numsg_cases::Name::{self, *};

/// Each topic and its invariants. Every other subcommand comes before them.
#[rustfmt::skip]
const TOPICS: [(&str, &[Name]); 6] = [
    ("Members and gaps", &[
        Contains, Gaps, SmallElements, Frobenius, Conductor, Genus, PseudoFrobenius, Type,
        SpecialGaps, FundamentalGaps,
    ]),
    ("Generators and Apéry sets", &[
        MinimalGenerators, Multiplicity, EmbeddingDimension, Apery, AperyByResidue,
        KunzCoordinates, WilfNumber, EliahouNumber,
    ]),
    ("Structure", &[
        IsSymmetric, IsPseudoSymmetric, IsIrreducible, IsAlmostSymmetric, IsMed, IsTelescopic,
        IsArf, ArfClosure, MultiplicitySequence,
    ]),
    ("Factorizations of one number", &[Factorizations, Denumerant, LengthSet]),
    ("Factorizations of all members", &[
        Elasticity, DeltaSet, CatenaryDegree, TameDegree, OmegaPrimality,
    ]),
    ("Presentations", &[
        BettiElements, MinimalPresentation, IsCompleteIntersection, HilbertNumerator,
    ]),
];

/// The grammar, with its one list of subcommands replaced by a list for each topic. Only for
/// parsing: the manual page and the completions would leave the subcommands out.
pub fn grouped(grammar: Command) -> Command {
    let (styles, all) = (grammar.get_styles(), || grammar.get_subcommands());
    let (header, literal) = (styles.get_header(), styles.get_literal());
    let width = all().map(|it| it.get_name().len()).max().unwrap_or(0);
    let invariant = |it: &Command| it.get_name().replace('-', "_").parse::<Name>().is_ok();
    let others = all().filter(|it| !invariant(it) && !it.is_hide_set());
    let topics = TOPICS.map(|(topic, names)| {
        let commands = (names.iter()).filter_map(|name| grammar.find_subcommand(name.as_str()));
        (topic, commands.collect::<Vec<_>>())
    });
    // Writing to a string cannot fail.
    let mut template = StyledStr::from("{about-with-newline}\n{usage-heading} {usage}\n\n");
    for (topic, commands) in [("Commands", others.collect())].into_iter().chain(topics) {
        let _ = writeln!(template, "{header}{topic}:{header:#}");
        for command in commands {
            let (name, about) = (command.get_name(), command.get_about().unwrap_or_default());
            let _ = writeln!(template, "  {literal}{name:width$}{literal:#}  {about}");
        }
        template.push_str("\n");
    }
    template.push_str("{all-args}{after-help}");
    (grammar.help_template(template)).mut_subcommands(|command| command.hide(true))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_invariant_has_one_topic() {
        let mut listed = TOPICS.map(|(_, names)| names).concat();
        listed.sort();
        assert_eq!(listed, Name::ALL);
    }
}
