//! The subcommands in `--help`, grouped by topic.

use std::collections::BTreeMap;
use std::fmt::Write;

use clap::Command;
use clap::builder::StyledStr;
use numsg_cases::{Name, Topic};

/// The grammar, with its one list of subcommands replaced by a list for each topic. Only for
/// parsing: the manual page and the completions would leave the subcommands out.
pub fn grouped(grammar: Command) -> Command {
    let styles = grammar.get_styles();
    let (header, literal) = (styles.get_header(), styles.get_literal());
    // What is no invariant has no topic, and comes first.
    let (mut topics, mut width) = (BTreeMap::<_, Vec<_>>::new(), 0);
    for command in grammar
        .get_subcommands()
        .filter(|command| !command.is_hide_set())
    {
        let invariant = command.get_name().replace('-', "_").parse().ok();
        topics
            .entry(invariant.map(Name::topic))
            .or_default()
            .push(command);
        width = width.max(command.get_name().len());
    }
    // Writing to a string cannot fail.
    let mut template = StyledStr::from("{about-with-newline}\n{usage-heading} {usage}\n\n");
    for (topic, commands) in topics {
        let topic = topic.map_or("Commands", Topic::title);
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
