//! `numsg count` and `numsg list`.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use numsg_e2e::{command, program};
use serde_json::Value;

use crate::{Run, assert_has, run};

fn numsg(line: &str) -> Run {
    run(command("numsg").args(line.split(' ')))
}

fn count(options: &str) -> u64 {
    numsg(&format!("count {options}"))
        .ended(0)
        .trim()
        .parse()
        .unwrap()
}

#[test]
fn the_counts_are_the_published_ones() {
    // OEIS A007323 and A124506.
    assert_eq!(count("--genus 35 --threads 1"), 66_687_201);
    assert_eq!(count("--genus 40 --threads 5"), 774_614_284);
    assert_eq!(count("--genus 45"), 8_888_486_816);
    assert_eq!(count("--frobenius 40"), 1_161_319);
    assert_eq!(count("--frobenius 0"), 0);
    for generators in ["6 9 20", "6,9,20", "<6,9,20>"] {
        assert_eq!(count(&format!("--containing {generators}")), 173);
    }
}

#[test]
fn the_counts_with_conditions_are_the_published_ones() {
    for (options, published) in [
        ("--frobenius 43 --where is_complete_intersection", 31),
        ("--frobenius 35 --where is_almost_symmetric", 4243),
        ("--frobenius 57 --where is_telescopic", 20),
        ("--genus 10 --where is_arf", 21),
        // OEIS A094365 and A199711.
        ("--frobenius 73 --where embedding_dimension=3", 117),
        ("--genus 9 --multiplicity 7", 28),
    ] {
        assert_eq!(count(options), published, "{options}");
    }
}

#[test]
fn the_tables_of_counts_are_what_the_port_counts() {
    let genus = include_str!("../../../../docs/counts/genus.txt");
    let frobenius = include_str!("../../../../docs/counts/frobenius.txt");
    for (table, options, rows) in [
        (genus, "--genus 0..44 --by genus", 45),
        (frobenius, "--frobenius 1..75 --by frobenius", 75),
    ] {
        let stored = table
            .lines()
            .filter(|line| !line.starts_with('#'))
            .take(rows);
        assert!(
            numsg(&format!("count {options}"))
                .ended(0)
                .lines()
                .eq(stored)
        );
    }
}

#[test]
fn counts_by_invariants_have_a_line_for_each_value_that_occurs() {
    for (options, lines) in [
        (
            "--genus 0..2 --by frobenius,is_symmetric",
            "-1 true 1\n1 true 1\n2 false 1\n3 true 1\n",
        ),
        (
            "--genus 3 --by multiplicity,conductor --format csv",
            "multiplicity,conductor,count\n2,6,1\n3,5,1\n3,6,1\n4,4,1\n",
        ),
        ("--genus 3 --multiplicity 9 --by genus", ""),
        ("--genus 3 --multiplicity 9 --format csv", "count\n0\n"),
        ("--genus 2 --by denumerant -n 10", "2 2\n"),
    ] {
        assert_eq!(
            numsg(&format!("count {options}")).ended(0),
            lines,
            "{options}"
        );
    }
}

#[test]
fn each_comparison_keeps_what_the_listed_values_say() {
    let names = [
        "genus",
        "frobenius",
        "conductor",
        "multiplicity",
        "embedding_dimension",
        "type",
    ];
    let listed = numsg(&format!("list --genus 0..6 --ask {}", names.join(",")));
    let all: Vec<Value> = listed
        .ended(0)
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    type Relation = fn(&i64, &i64) -> bool;
    let relations: [(&str, Relation); 6] = [
        ("<", i64::lt),
        ("<=", i64::le),
        ("=", i64::eq),
        ("!=", i64::ne),
        (">=", i64::ge),
        (">", i64::gt),
    ];
    for (name, (symbol, holds)) in names
        .into_iter()
        .flat_map(|name| relations.map(|relation| (name, relation)))
    {
        for other in ["-9", "-1", "0", "4", "type", "4000000000000000000"] {
            let value = |line: &Value, word: &str| {
                word.parse()
                    .unwrap_or_else(|_| line[word].as_i64().unwrap())
            };
            let kept = |left, right| {
                all.iter()
                    .filter(|line| holds(&value(line, left), &value(line, right)))
                    .count() as u64
            };
            assert_eq!(
                count(&format!("--genus 0..6 --where {name}{symbol}{other}")),
                kept(name, other)
            );
            let left_out = count(&format!("--genus 0..6 --where-not={other}{symbol}{name}"));
            assert_eq!(
                all.len() as u64 - left_out,
                kept(other, name),
                "{other}{symbol}{name}"
            );
        }
    }
    // Of the 118 of genus 9, those with 4 or more generators have over 10^38 factorizations of 10^18.
    let many = format!(
        "--genus 9 -n {} --where denumerant>{}",
        10_u64.pow(18),
        10_u128.pow(38)
    );
    assert_eq!(
        count(&many),
        count("--genus 9 --where embedding_dimension>3")
    );
}

/// Pearson's statistic, less its mean and over its standard deviation.
fn deviation(expected: &HashMap<String, f64>, drawn: impl Iterator<Item = String>) -> f64 {
    let mut observed: HashMap<_, f64> = expected.keys().map(|key| (key.clone(), 0.0)).collect();
    drawn.for_each(|key| *observed.get_mut(&key).expect("it is not in the family") += 1.0);
    let scale = observed.values().sum::<f64>() / expected.values().sum::<f64>();
    let term = |(key, weight): (&String, &f64)| {
        (observed[key] - scale * weight).powi(2) / (scale * weight)
    };
    let freedom = expected.len() as f64 - 1.0;
    (expected.iter().map(term).sum::<f64>() - freedom) / (2.0 * freedom).sqrt()
}

#[test]
fn each_semigroup_is_drawn_equally_often() {
    for family in [
        "--genus 10",
        "--frobenius 17",
        "--genus 7..9 --avoiding 11",
        "--genus 40 --multiplicity 4",
        "--frobenius 140 --multiplicity 3",
        "--frobenius 28..31 --where is_irreducible",
        "--frobenius 27 --where is_arf",
        "--genus 12 --where type=3",
        "--genus 19 --where type>15",
    ] {
        let listed = numsg(&format!("list {family}"));
        let expected: HashMap<_, _> = listed
            .ended(0)
            .lines()
            .map(|line| (line.to_owned(), 1.0))
            .collect();
        let size = 30 * expected.len();
        let drawn = numsg(&format!("list {family} --sample {size} --seed 5"));
        assert_eq!(drawn.ended(0).lines().count(), size, "{family}");
        // A half of the draws would be far from uniform if they came in order.
        for size in [size, size / 2] {
            let deviation = deviation(&expected, drawn.out.lines().take(size).map(str::to_owned));
            assert!(deviation.abs() < 4.0, "{family}: {deviation}");
        }
    }
}

#[test]
fn draws_from_a_large_family_have_its_share_of_each_frobenius_number() {
    let counts = numsg("count --genus 36 --frobenius 42..71 --by frobenius");
    let pair = |line: &str| {
        line.split_once(' ')
            .map(|(value, count)| (value.to_owned(), count.parse().unwrap()))
    };
    let expected = counts.ended(0).lines().filter_map(pair).collect();
    let drawn =
        numsg("list --genus 36 --frobenius 42..71 --sample 20000 --ask frobenius --format csv");
    let values = drawn
        .ended(0)
        .lines()
        .skip(1)
        .map(|line| line.rsplit(',').next().unwrap().to_owned());
    assert!(deviation(&expected, values).abs() < 4.0);
}

#[test]
fn the_seed_alone_decides_the_draws() {
    let draws = |options: &str| {
        numsg(&format!("list --genus 30 --sample 20 {options}"))
            .ended(0)
            .to_owned()
    };
    assert_eq!(draws("--seed 1 --threads 1"), draws("--seed 1 --threads 3"));
    assert_ne!(draws("--seed 1"), draws("--seed 2"));
}

#[test]
fn a_filtered_list_is_the_same_on_any_threads_and_its_shards_hold_each_match_once() {
    let list = |options: &str| {
        numsg(&format!("list --genus 22 --where type>8 {options}"))
            .ended(0)
            .to_owned()
    };
    let whole = list("--threads 1");
    assert!(whole == list("--threads 5"));
    let shards: Vec<_> = (1..=3)
        .map(|index| list(&format!("--shard {index}/3")))
        .collect();
    assert!(shards.iter().all(|shard| shard.len() > whole.len() / 5));
    let mut lines = [
        whole.lines().collect::<Vec<_>>(),
        shards.iter().flat_map(|shard| shard.lines()).collect(),
    ];
    lines.iter_mut().for_each(|lines| lines.sort_unstable());
    assert!(lines[0] == lines[1]);
    assert_eq!(lines[0].len() as u64, count("--genus 22 --where type>8"));
}

#[test]
fn shards_add_up() {
    for (family, total) in [
        ("--genus 30", 5_646_773),
        ("--frobenius 30", 31_822),
        ("--containing 2,3", 2),
    ] {
        let shards =
            (1..=5).map(|index| count(&format!("{family} --shard {index}/5 --threads {index}")));
        assert_eq!(shards.sum::<u64>(), total);
    }
}

#[test]
fn a_shard_is_the_sum_of_its_halves() {
    let shard = |shard: &str| count(&format!("--genus 58 --threads 1 --shard {shard}"));
    assert_eq!(shard("3/1000"), shard("3/2000") + shard("1003/2000"));
}

#[test]
fn bad_options_and_refusals_say_what_to_do() {
    for (line, status, words) in [
        ("count", 2, "--genus"),
        (
            "count --multiplicity 3 --where is_arf",
            1,
            "would be infinite",
        ),
        ("count --genus 5..3", 2, "write 3..5"),
        ("count --genus 3..", 2, "--genus"),
        ("count --genus 3 --by gaps", 2, "gaps is a list"),
        (
            "count --genus 3 --where gaps<3",
            2,
            "\"gaps\" is neither an integer of at most 38 digits nor one of multiplicity, conductor,",
        ),
        ("count --genus 3 --where 1<3", 2, "needs an invariant"),
        ("count --genus 3 --avoiding x", 1, "x"),
        ("count --genus 1..71", 1, "error: the genus is 71"),
        (
            "count --genus 500 --multiplicity 200",
            1,
            "long search, and the genus is 500",
        ),
        (
            "list --frobenius 900 --where wilf_number<0",
            1,
            "long search",
        ),
        (
            "count --genus 1001 --multiplicity 2",
            1,
            "fixed limit of 2000",
        ),
        ("count --frobenius 400 --multiplicity 201", 1, "2^128"),
        (
            "count --genus 3 --where tame_degree>0 --max-work 1",
            1,
            "]: the search needs",
        ),
        (
            "count --genus 3 --by tame_degree --max-work 1",
            1,
            "]: the search needs",
        ),
        (
            "count --genus 9 --by denumerant -n 1000000000000000000",
            1,
            "2^127",
        ),
        (
            "list --genus 3 --where tame_degree>0 --max-work 1 --sample 1",
            1,
            "]: the search needs",
        ),
        (
            "list --genus 3 --multiplicity 9 --sample 1",
            1,
            "none can be drawn",
        ),
        (
            "list --genus 3 --sample 1000001",
            1,
            "at most 1000000 draws",
        ),
        ("list --genus 3 --seed 1", 2, "--sample"),
        (
            "list --genus 3 --sample 1 --shard 1/2",
            2,
            "cannot be used with",
        ),
        ("count --genus -1", 2, "--genus"),
        ("count --genus 3 --shard 0/2", 2, "I from 1 to N"),
        ("count --genus 3 --shard 3/2", 2, "I from 1 to N"),
        ("count --genus 3 --threads 0", 2, "--threads"),
        (
            "list --genus 3 --where genus",
            2,
            "the yes-or-no invariants are is_symmetric",
        ),
        ("list --genus 3 --ask genius", 2, "genus"),
        ("count --genus 500", 1, "--max-genus raises it"),
        (
            "list --frobenius 500 --format csv",
            1,
            "--max-frobenius raises it",
        ),
        ("list --containing 4,6", 1, "divisible by 2"),
    ] {
        let run = numsg(line);
        assert_eq!(run.ended(status), "", "{line}");
        assert_has(&run.err, words);
    }
}

#[test]
fn a_semigroup_with_no_answer_gets_an_error_in_its_place() {
    let run = numsg("list --genus 2 --ask apery_by_residue -n 2");
    let lines: Vec<_> = run.ended(1).lines().collect();
    assert_has(
        lines[0],
        r#"{"error":"n_not_member","message":"[3, 4, 5]: "#,
    );
    assert_eq!(
        lines[1],
        r#"{"minimal_generators":[2,5],"apery_by_residue":[0,5]}"#
    );
}

#[test]
fn verify_reads_a_listed_table_back() {
    let table = numsg(
        "list --frobenius 9 --ask genus,is_symmetric,pseudo_frobenius,apery -n 7 --format csv",
    );
    let verified = run(command("numsg-harness")
        .args(["verify", "-"])
        .write_stdin(table.ended(0)));
    assert_has(verified.ended(0), "in 21 rows");
}

#[test]
fn batch_answers_a_family_among_other_cases() {
    let input = "{\"family\":{\"genus\":3}}\n{\"gaps\":[1],\"ask\":[\"genus\"]}\n{\"family\":{\"genus\":300}}\n";
    let run = run(command("numsg").args(["batch", "-"]).write_stdin(input));
    assert!(
        run.ended(1)
            .starts_with("{\"count\":4}\n{\"genus\":1}\n{\"error\":\"too_large\""),
        "{}",
        run.out
    );
}

#[test]
fn an_endless_listing_streams_in_little_memory_and_ends_with_its_reader() {
    let script = r#"set -o pipefail; (ulimit -v 60000; exec "$0" list --genus 60) | head -n 1000000 | wc -l"#;
    let run = run(assert_cmd::Command::new("bash")
        .args(["-c", script])
        .arg(program("numsg")));
    assert_eq!(run.ended(0).trim(), "1000000");
}

/// The first line of standard output, or else the lines of standard error up to one with a share of
/// the work, of a run that would go on for long.
fn first_lines(line: &str, of_errors: bool) -> String {
    let mut numsg = Command::new(program("numsg"));
    let mut child = (numsg
        .args(line.split(' '))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped()))
    .spawn()
    .unwrap();
    let (out, errors) = (child.stdout.take().unwrap(), child.stderr.take().unwrap());
    let found = match of_errors {
        true => BufReader::new(errors)
            .lines()
            .map(Result::unwrap)
            .find(|line| line.contains('%')),
        false => BufReader::new(out).lines().map(Result::unwrap).next(),
    };
    child.kill().unwrap();
    child.wait().unwrap();
    found.unwrap()
}

#[test]
fn long_work_shows_its_progress() {
    assert_has(
        &first_lines("count --genus 70 --threads 1", true),
        "counting: ",
    );
    assert_has(
        &first_lines("list --genus 48 --threads 1 --where wilf_number<0", true),
        "searching: 0% after ",
    );
}

#[test]
fn a_rare_match_is_printed_when_it_is_found() {
    // Only the first semigroup of the list matches, and the rest would take days.
    for threads in [1, 2] {
        let line = format!("list --genus 60 --where type=genus --threads {threads}");
        assert_has(
            &first_lines(&line, false),
            r#"{"minimal_generators":[61,62,"#,
        );
    }
}
