//! What `check` does not compare: the text of messages, the exact edge of each limit, plain output
//! and the path that the port chooses. These tests are quick even with an unoptimised port.

use std::fs;
use std::os::fd::AsRawFd;

use assert_cmd::Command;
use numsg_cases::{Name, Shape};
use numsg_e2e::{command, program, root};
use predicates::str::contains;
use serde_json::{Value, json};

use crate::{CAP_SECONDS, Port};

/// Each entry of the file has the arguments after `$`, perhaps a line of input after `<`, the
/// whole standard output, each line of standard error after `!`, and an exit status other than 0
/// after `?`. Some pairs hold the exact steps that the lattice counts; tuning it changes those.
#[test]
fn the_port_prints_what_the_transcript_shows() {
    let transcript = fs::read_to_string(root().join("tests/e2e/tests/port/messages.txt")).unwrap();
    for paragraph in transcript.trim_end().split("\n\n$") {
        let (first, rest) = paragraph.split_once('\n').unwrap();
        let (input, expected) = match rest.strip_prefix("< ") {
            Some(rest) => rest.split_once('\n').unwrap(),
            None => ("", rest),
        };
        let mut numsg = command("numsg");
        numsg.args(first.split(' ').skip(1)).write_stdin(input);
        let run = numsg.output().unwrap();
        let mut printed = String::from_utf8(run.stdout).unwrap();
        let errors = String::from_utf8(run.stderr).unwrap();
        printed.extend(errors.split_inclusive('\n').map(|line| format!("! {line}")));
        if !run.status.success() {
            printed += &format!("? {}\n", run.status.code().unwrap());
        }
        assert_eq!(printed, format!("{expected}\n"), "{first} {input}");
    }
}

#[test]
fn the_limit_on_lists_is_exact_for_each_invariant() {
    fn size(value: &Value) -> u64 {
        value
            .as_array()
            .map_or(1, |list| list.iter().map(size).sum())
    }
    let is_list = |name: &&Name| matches!(name.shape(), Shape::Set(_) | Shape::Sequence(_));
    for name in Name::ALL.iter().filter(is_list).map(|name| name.as_str()) {
        let case = json!({"generators": [7, 16, 18], "n": 64, "members": [1, 7], "ask": [name]});
        let ask = |max: u64| {
            let mut port = Port::start(2048, &["--max-list", &max.to_string()]);
            let answer = port.ask(&case);
            port.finish();
            answer
        };
        let answer = ask(1000);
        let size = size(answer.get(name).unwrap());
        assert_eq!(ask(size), answer);
        let words = format!("{name} has at least {size} entries");
        crate::assert_error(&ask(size - 1), "too_large", &words);
    }
}

#[test]
fn each_limit_of_the_reader_is_exact() {
    type Note = fn(usize) -> String;
    let limits: [(Note, usize, &str); 3] = [
        (
            |bytes| format!("\"{}\"", "x".repeat(bytes)),
            1 << 20,
            "too_large",
        ),
        (|digits| "7".repeat(digits), 10_000, "too_large"),
        (
            |depth| "[".repeat(depth - 1) + &"]".repeat(depth - 1),
            64,
            "malformed",
        ),
    ];
    let mut port = Port::start(2048, &[]);
    for (note, limit, code) in limits {
        let mut ask = |size| port.ask(format!(r#"{{"gaps":[],"ask":[],"note":{}}}"#, note(size)));
        assert_eq!(ask(limit), json!({}));
        for size in [limit + 1, 2 * limit] {
            assert_eq!(ask(size)["error"], code, "{size}");
        }
    }
    port.finish();
}

#[test]
fn the_limit_on_nesting_counts_from_the_case_wherever_the_value_stands() {
    let mut port = Port::start(2048, &[]);
    for (start, end, outer) in [
        ("\"note\":", "", 1),
        ("\"ask\":[", "]", 2),
        ("\"members\":[", "]", 2),
    ] {
        for (open, close) in [("[", "]"), ("{\"a\":", "}")] {
            // Reading stops at the limit, so an id after it is not repeated.
            for (depth, id) in [(64, json!("a")), (65, Value::Null)] {
                let (open, close) = (open.repeat(depth - outer), close.repeat(depth - outer));
                let case = format!(r#"{{"gaps":[],{start}{open}0{close}{end},"id":"a"}}"#);
                assert_eq!(port.ask(&case)["id"], id, "{case}");
            }
        }
    }
    port.finish();
}

#[test]
fn a_place_is_counted_from_the_start_of_its_line() {
    let mut port = Port::start(2048, &[]);
    for spaces in [0, 100_000, 200_000, 3] {
        let answer = port.ask(format!("{{{}?", " ".repeat(spaces)));
        let place = format!(" at byte {},", spaces + 2);
        assert!(
            answer["message"].as_str().unwrap().contains(&place),
            "{answer}"
        );
    }
    port.finish();
}

#[test]
fn an_unknown_name_is_answered_with_the_known_ones() {
    let mut port = Port::start(2048, &[]);
    let answer = port.ask(json!({"gaps": [], "ask": ["gap"]}));
    crate::assert_error(&answer, "malformed", "are gaps, small_elements, apery");
    port.finish();
}

/// The long id leaves the output buffer just past full, if that holds a power of two.
#[test]
fn a_list_may_start_where_the_output_buffer_is_full() {
    let mut port = Port::start(2048, &[]);
    let mut gaps = |id: String| {
        port.ask(json!({"id": id, "generators": [100, 101], "ask": ["gaps"]}))["gaps"].take()
    };
    let expected = gaps(String::new());
    assert_eq!(expected.as_array().unwrap().len(), 4950);
    for exponent in 16..20 {
        assert!(gaps("x".repeat(1 << exponent)) == expected, "{exponent}");
    }
    port.finish();
}

#[test]
fn input_that_cannot_be_read_is_an_error() {
    let script = format!("ulimit -t {CAP_SECONDS}; exec \"$0\" serve </");
    let mut shell = Command::new("sh");
    let run = shell.args(["-c", &script]).arg(program("numsg")).assert();
    run.code(2).stderr(contains("directory"));
}

#[test]
fn the_port_widens_its_pipe_as_far_as_the_system_allows() {
    // SAFETY: these commands take an integer and touch none of the process's memory.
    let fcntl =
        |pipe: &dyn AsRawFd, command| unsafe { libc::fcntl(pipe.as_raw_fd(), command, 1 << 20) };
    let mut port = Port::start(2048, &[]);
    port.ask(json!({"gaps": []}));
    let size = fcntl(port.output.get_ref(), libc::F_GETPIPE_SZ);
    fcntl(port.output.get_ref(), libc::F_SETPIPE_SZ);
    assert_eq!(size, fcntl(port.output.get_ref(), libc::F_GETPIPE_SZ));
    port.finish();
}

#[test]
fn the_port_takes_the_lattice_from_where_it_is_faster() {
    let genus = |generators: &[u64]| json!({"generators": generators, "ask": ["genus"]});
    let members =
        |count| json!({"generators": [256, 257], "ask": ["contains"], "members": vec![1; count]});
    let interval = |count: u64| genus(&Vec::from_iter(count..2 * count));
    // The basis of this semigroup of Bresinsky's has some 400 vectors.
    let bresinsky = genus(&[39_800, 39_999, 40_200, 40_399]);
    let with_a_list = json!({"generators": [256, 257], "ask": ["genus", "special_gaps"]});
    for (forced, case, method) in [
        ("", genus(&[255, 256]), "table"),
        ("", genus(&[256, 257]), "lattice"),
        ("", genus(&[2047, 2049, 2052]), "table"),
        ("", genus(&[2048, 2049, 2052]), "lattice"),
        ("", genus(&[16_384, 20_011, 23_003, 29_009]), "lattice"),
        ("", members(3), "lattice"),
        ("", members(4), "table"),
        ("", with_a_list, "table"),
        ("", bresinsky.clone(), "table"),
        ("--method lattice", bresinsky, "lattice"),
        ("--method lattice", interval(12), "lattice"),
        ("--method lattice", interval(13), "table"),
        (
            "--method lattice",
            json!({"gaps": [1, 2, 3], "ask": ["genus"]}),
            "table",
        ),
        ("--method table", genus(&[256, 257]), "table"),
        ("--entry-bits 8", genus(&[256, 257]), "table"),
        ("--threads 1", genus(&[256, 257]), "table"),
    ] {
        let mut numsg = command("numsg");
        numsg
            .args(["serve", "--show-path"])
            .args(forced.split_whitespace());
        let run = numsg.write_stdin(case.to_string()).assert();
        run.stdout(contains(format!("}}\n--method {method}")));
    }
}

#[test]
fn the_help_says_what_n_is_for() {
    for (name, words) in [
        ("denumerant", "to factorize"),
        ("apery", "Apéry set at this"),
    ] {
        let help = command("numsg").args([name, "--help"]).assert();
        help.success().stdout(contains(words));
    }
}

#[test]
fn a_polynomial_shows_coefficients_past_128_bits() {
    let printed = |options: &[&str]| {
        let mut numsg = command("numsg");
        numsg.args(["hilbert-numerator", "150..299"]).args(options);
        String::from_utf8(numsg.assert().success().get_output().stdout.clone()).unwrap()
    };
    let json = printed(&["--json"]);
    let longest = json.split("],[").max_by_key(|term| term.len()).unwrap();
    let (exponent, coefficient) = longest.split_once(',').unwrap();
    let size = coefficient.trim_start_matches('-');
    assert!(size.parse::<u128>().is_err());
    assert!(printed(&[]).contains(&format!(" {size}x^{exponent} ")));
}
