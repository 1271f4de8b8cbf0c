//! The command as people and scripts meet it.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_orbitsum"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

struct Run {
    status: i32,
    output: String,
    errors: String,
}

impl Run {
    fn of(child: Child) -> Self {
        let ended = child.wait_with_output().unwrap();
        let [output, errors] =
            [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: ended.status.code().unwrap(), output, errors }
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap_or_else(|_| panic!("{}", self.errors))
    }
}

fn run(arguments: &[&str]) -> Run {
    Run::of(command(arguments).spawn().unwrap())
}

#[test]
fn the_papers_example_by_both_methods() {
    for method in ["fast", "textbook"] {
        let run = run(&["secondaries", "(1,2,3)", "--method", method]);
        assert_eq!((run.status, run.errors.as_str()), (0, ""));
        assert!(run.output.contains("(1 + z^3) / ((1 - z)*(1 - z^2)*(1 - z^3))"));
        assert!(run.output.contains("eta2 = o(x1^2*x2) = x1^2*x2 + x1*x3^2 + x2^2*x3\n"));
    }
}

#[test]
fn options_reach_the_answer() {
    let field = |arguments: &[&str], key: &str| {
        run(&[arguments, &["--format", "json"]].concat()).json()[key].clone()
    };
    assert_eq!(
        field(&["series", "(1,2)", "--terms", "4"], "dimensions"),
        json!(["1", "1", "2", "2"])
    );
    assert_eq!(field(&["series", "(1,2)", "--degree", "3"], "primary_degrees"), json!([1, 1, 2]));
    assert_eq!(
        field(&["series", "(1,2)(3)", "--primaries", "symmetric"], "primary_degrees"),
        json!([1, 2, 3])
    );
    assert_eq!(field(&["secondaries", "C5", "--max-degree", "3"], "complete"), json!(false));
    assert_eq!(field(&["fundamental", "V4"], "fundamental").as_array().unwrap().len(), 5);
    assert_eq!(field(&["series", "S3", "x", "C2"], "group")["order"], "12");
    assert_eq!(field(&["series", "(1,2)", "(3,4)"], "group")["order"], "4");
    assert_eq!(field(&["secondaries", "C12", "--estimate"], "fits"), json!(false));
    assert_eq!(
        field(
            &["secondaries", "C12", "--estimate", "--time-limit", "none", "--memory-limit", "none"],
            "fits"
        ),
        json!(true)
    );
}

#[test]
fn notes_and_other_readings_go_to_standard_error() {
    let run = run(&["series", "D8", "--format", "json"]);
    assert_eq!(run.json()["group"]["order"], "16");
    assert!(run.errors.contains("order 16 on 8 points") && run.errors.contains("write: D4"));
}

#[test]
fn a_group_is_read_from_a_file_or_from_standard_input() {
    let bytes: Vec<u8> =
        "\u{feff}(1,2,3)\r\n(1,2)\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/group.txt");
    std::fs::write(path, &bytes).unwrap();
    let expected = run(&["series", "(1,2,3), (1,2)"]).output;
    assert_eq!(run(&["series", "--file", path]).output, expected);
    for arguments in [&["series", "-"][..], &["series", "--file", "-"]] {
        let mut child = command(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all(&bytes).unwrap();
        assert_eq!(Run::of(child).output, expected);
    }
}

#[test]
fn bad_input_ends_with_2_and_limits_with_3() {
    let cases: &[(&[&str], i32, &str)] = &[
        (&["series", "(1,2)\n(3,4,3)"], 2, "line 2, column 6:\n    (3,4,3)\n         ^"),
        (&["series"], 2, "Nothing was entered"),
        (&["series", "DihedralGroup(8)"], 2, "write: D4"),
        (&["series", "--file", "no such file"], 2, "no such file cannot be read"),
        (&["series", "S3", "--format", "word"], 2, "macaulay2"),
        (&["series", "S3", "--threads", "0"], 2, "--threads"),
        (&["series", "S3", "--degree", "2"], 2, "stated degree"),
        (&["secondaries", "S3", "--memory-limit", "4"], 2, "64GB"),
        (&["fundamental", "S3", "--format", "csv"], 2, "evaluation table"),
        (&["series", "S1000"], 3, "255 points"),
        (&["series", "S3", "--degree", "256"], 3, "255 points"),
        (&["series", "S3", "--terms", "99999999"], 3, "terms"),
        (&["secondaries", "C7", "--method", "textbook"], 3, "120"),
        (&["secondaries", "C9", "--memory-limit", "1MB", "--format", "json"], 3, "--memory-limit"),
    ];
    for (arguments, status, cause) in cases {
        let run = run(arguments);
        assert_eq!((run.status, run.output.as_str()), (*status, ""), "{arguments:?}");
        assert!(run.errors.contains(cause), "{arguments:?}: {}", run.errors);
    }
}

#[test]
fn a_refusal_does_not_name_a_limit_that_was_lifted() {
    for (time, memory, limit) in [("2s", "none", "2 s."), ("none", "5MB", "5 MB.")] {
        let refused = run(&["secondaries", "C11", "--time-limit", time, "--memory-limit", memory]);
        assert!(refused.errors.contains(&format!("the limit is {limit}")), "{}", refused.errors);
    }
}

#[test]
fn a_refusal_shows_the_series_and_proposes_a_cap_that_runs() {
    let limited = ["secondaries", "C12", "--time-limit", "0.2s"];
    let refused = run(&limited);
    assert_eq!(refused.status, 3);
    assert!(refused.output.contains("Secondaries     39916800"));
    let (_, proposal) = refused.errors.split_once("--max-degree ").unwrap();
    let cap = proposal.split(' ').next().unwrap();
    let capped = run(&[&limited[..], &["--max-degree", cap]].concat());
    assert_eq!(capped.status, 0);
    assert!(capped.output.contains(&format!("partial: through degree {cap}")));
}

#[test]
fn the_bytes_are_the_same_for_any_threads_and_kernel() {
    let jobs: [&[&str]; 4] = [
        &["secondaries", "8T6"],
        &["secondaries", "A3B2"],
        &["secondaries", "graphs(6)", "--max-degree", "6"],
        &["fundamental", "A3B2"],
    ];
    for job in jobs {
        let answer = |threads: &str, kernel: &str| {
            let mut command = command(&[job, &["--format", "json", "--threads", threads]].concat());
            let run = Run::of(command.env("ORBITSUM_SIMD", kernel).spawn().unwrap());
            assert_eq!(run.status, 0, "{}", run.errors);
            run.output
        };
        let expected = answer("1", "plain");
        for (threads, kernel) in [("1", "avx2"), ("2", "avx512"), ("8", "avx2"), ("3", "plain")] {
            assert!(
                answer(threads, kernel) == expected,
                "{job:?} on {threads} threads with {kernel}"
            );
        }
    }
}

#[test]
fn a_reader_may_stop_early() {
    let mut child = command(&["series", "S20", "--terms", "5000"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let run = Run::of(child);
    assert_eq!((run.status, run.errors.as_str()), (0, ""));
}

/// Python's `pty` gives the command a terminal for its errors, and passes on what is drawn there.
/// The bar shows that the run is under way, so the test waits for it and not for a time.
#[test]
#[cfg(unix)]
fn ctrl_c_during_the_progress_bar_writes_the_finished_degrees() {
    const DRIVER: &str = "
import os, pty, signal, subprocess, sys, termios
ours, theirs = pty.openpty()
if hasattr(termios, 'tcsetwinsize'): termios.tcsetwinsize(theirs, (24, 100))
child = subprocess.Popen(sys.argv[1:], stderr=theirs, env={**os.environ, 'TERM': 'xterm'})
os.close(theirs)
drawn = b''
while b'found' not in drawn: drawn += os.read(ours, 4096)
child.send_signal(signal.SIGINT)
sys.stderr.write(drawn.decode())
sys.exit(child.wait())";
    let mut driver = Command::new("python3");
    driver.args([
        "-c",
        DRIVER,
        env!("CARGO_BIN_EXE_orbitsum"),
        "secondaries",
        "10T5",
        "--format",
        "json",
    ]);
    let run = Run::of(driver.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap());
    assert!(run.status == 130 && run.errors.contains("%  degree"), "{}", run.errors);
    let answer = run.json();
    let finished = &answer["secondary_counts"].as_array().unwrap()
        [..=answer["through_degree"].as_u64().unwrap() as usize];
    let expected: usize =
        finished.iter().map(|count| count.as_str().unwrap().parse::<usize>().unwrap()).sum();
    assert_eq!(answer["complete"], false);
    assert_eq!(answer["secondaries"].as_array().unwrap().len(), expected);
}

#[test]
fn the_catalogue_is_a_table() {
    let listed = run(&["catalogue", "degree", "4", "order", "4"]).output;
    assert_eq!(listed.lines().nth(1), Some("4T1\t4\t6\tC(4) = 4\t(1,2,3,4)"));
    assert_eq!(listed.lines().count(), 3);
}
