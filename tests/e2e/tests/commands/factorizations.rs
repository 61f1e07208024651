//! Factorizations and structure at the command line: help, graphs, and claims in a table.

use numsg_cases::Name;
use numsg_e2e::command;

use crate::{Run, assert_has, run};

fn numsg(arguments: &str) -> Run {
    run(command("numsg").args(arguments.split(' ')))
}

#[test]
fn the_help_lists_each_invariant_once_under_a_topic() {
    let help = numsg("--help");
    let (commands, topics) = help.ended(0).split_once("\nMembers and gaps:\n").unwrap();
    assert_has(commands, "\nCommands:\n  batch ");
    assert_has(topics, "\nPresentations:\n  betti-elements ");
    for name in Name::ALL {
        let row = format!("\n  {} ", name.as_str().replace('_', "-"));
        assert_eq!(help.out.matches(&row).count(), 1, "{name}");
    }
}

#[test]
fn the_factorization_graph_joins_those_that_share_a_generator() {
    let graph = numsg("factorizations -n 60 6 9 20 --dot");
    assert_has(graph.ended(0), "  0 [label=\"(0, 0, 3)\"];\n");
    assert_has(&graph.out, "  1 [label=\"(1, 6, 0)\"];\n");
    assert_has(&graph.out, "  1 -- 4 [label=9];\n");
    assert!(graph.out.matches(" -- ").count() == 6 && !graph.out.contains("0 -- "));
}

#[test]
fn the_order_of_the_apery_set_has_only_covering_pairs() {
    let graph = numsg("apery 6 9 20 --dot");
    let edges = graph.ended(0).lines().filter(|line| line.contains(" -> "));
    let edges: Vec<_> = edges
        .filter_map(|it| it.trim().split(" [").next())
        .collect();
    let expected = [
        "0 -> 9", "0 -> 20", "20 -> 29", "9 -> 29", "20 -> 40", "40 -> 49", "29 -> 49",
    ];
    assert_eq!(edges, expected);
}

#[test]
fn a_graph_past_its_limit_is_refused_with_nothing_written() {
    // 6k has k + 1 factorizations into twos and threes.
    for (fits, too_many) in [
        ("factorizations -n 1194", "factorizations -n 1200"),
        ("apery -n 2000", "apery -n 2001"),
    ] {
        assert!(
            numsg(&format!("{fits} 2 3 --dot"))
                .ended(0)
                .ends_with("}\n")
        );
        let refused = numsg(&format!("{too_many} 2 3 --dot"));
        assert_eq!(refused.ended(1), "");
        assert_has(&refused.err, "vertices");
    }
    assert_has(&numsg("apery 2 3 --dot --json").err, "cannot be used with");
}

#[test]
fn verify_reads_the_titles_and_the_nested_values() {
    let table = "Generators;Betti elements;Catenary degree;Elasticity;Arf?;Complete intersection;\
                 Minimal presentation;Fundamental gaps;ω(S)\n\
                 4 7 10;{14, 20};5;10/4;no;yes;[[[0,2,0],[1,0,1]],[[0,0,2],[5,0,0]]];5 6 9 13;6\n\
                 2 3;6;4;[3, 2];yes;yes;[((0,2),(3,0))];1;3\n";
    let result = run(command("numsg-harness")
        .args(["verify", "-"])
        .write_stdin(table));
    assert_has(result.ended(1), ":3: catenary_degree is 3, not 4\n");
    assert_has(&result.out, "16 claims");
    assert_eq!(result.out.matches(", not ").count(), 1, "{}", result.out);
}
