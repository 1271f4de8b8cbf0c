//! Molecules from end to end: the sizes of their bases, and their code in real compilers and libraries.

#[path = "../../../tests/support/peers.rs"]
mod peers;

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

const ORBITSUM: &str = env!("CARGO_BIN_EXE_orbitsum");
const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn basis(molecule: &str, options: &str) -> Value {
    let command = [ORBITSUM, "basis", molecule, "--format", "json"].into_iter();
    let command: Vec<&str> = command.chain(options.split(' ')).collect();
    serde_json::from_str(&peers::run(&command, "")).unwrap()
}

/// The exit status, and what was said on standard error.
fn refusal(arguments: &[&str]) -> (Option<i32>, String) {
    let output = Command::new(ORBITSUM).args(arguments).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

fn check(python: &str, script: &str, library: &str) {
    let script = format!("{ROOT}/tests/molecules/{script}");
    let printed = peers::run(&[python, "-B", &script, ORBITSUM, library], "");
    assert!(printed.ends_with("checked\n"), "{printed}");
}

#[test]
fn the_bases_have_the_dimensions_of_the_table() {
    for row in include_str!("../../../tests/data/molecule-dimensions.tsv").lines().skip(2) {
        let (molecule, dimensions) = row.split_once('\t').unwrap();
        let dimensions: Vec<usize> =
            dimensions.split(',').map(|size| size.parse().unwrap()).collect();
        let found = basis(molecule, &format!("--max-degree {}", dimensions.len() - 1));
        assert_eq!(found["counts"], json!(dimensions), "{molecule}");
        let degrees =
            found["basis"].as_array().unwrap().iter().map(|sum| sum["degree"].as_u64().unwrap());
        let expected = (0..).zip(&dimensions).flat_map(|(degree, &size)| vec![degree; size]);
        assert!(degrees.eq(expected), "{molecule}");
    }
}

#[test]
fn the_published_counts() {
    for (molecule, options, count) in [
        ("molecule 3 2 1 1 1 1", "--max-degree 4", 14_752),
        ("N-methylacetamide permuting {4,5,6} {7,8,9}", "--max-degree 3", 8_040),
        ("cluster(H2O,3)", "--max-degree 4 --purify", 2_292),
        ("water tetramer", "--max-degree 3 --purify", 87),
        ("water tetramer", "--in-degree 3 --purify --distances columns", 87),
    ] {
        assert_eq!(
            basis(molecule, options)["basis"].as_array().unwrap().len(),
            count,
            "{molecule}"
        );
    }
}

#[test]
fn a_stretch_of_several_degrees_is_part_of_the_whole() {
    let (whole, part) =
        (basis("CH4", "--max-degree 3"), basis("CH4", "--max-degree 3 --skip 8 --count 4"));
    assert_eq!(part["basis"].as_array().unwrap()[..], whole["basis"].as_array().unwrap()[8..12]);
    assert_eq!((&whole["complete"], &part["complete"]), (&json!(true), &json!(false)));
}

#[test]
fn exports_name_the_molecule_its_atoms_and_the_order_of_distances() {
    let field = &basis("water", "--max-degree 1")["molecule"];
    assert_eq!((&field["atoms"], &field["like"]), (&json!(["H", "H", "O"]), &json!([[1, 2]])));
    assert_eq!(field["pairs"], json!([[1, 2], [1, 3], [2, 3]]));
    for format in "text latex singular gap sage magma oscar macaulay2 python fortran svg".split(' ')
    {
        let options = ["--max-degree", "1", "--distances", "columns", "--format", format];
        let export =
            peers::run(&[&[ORBITSUM, "fundamental", "methane"][..], &options].concat(), "");
        for words in ["methane (CH4)", "C 1, H 2-5", "r12, r13, r23"] {
            assert!(export.contains(words), "{format} lacks {words}:\n{export}");
        }
    }
}

#[test]
fn every_command_names_the_molecule_in_every_format_that_it_has() {
    let commands = [
        "series",
        "secondaries",
        "relations",
        "decompose --polynomial r12",
        "product --factors 1,1",
        "basis --in-degree 2",
        "basis --max-degree 2",
        "symmetry",
        "structure",
        "covariants --type det",
        "fundamental --characteristic 2",
        "secondaries --primaries optimal",
    ];
    for command in commands {
        for format in orbitsum::Format::ALL.iter().map(|format| format.name()) {
            let arguments = command.split(' ').chain(["water", "--format", format]);
            let output = Command::new(ORBITSUM).args(arguments).output().unwrap();
            let export = String::from_utf8(output.stdout).unwrap();
            // Comments are wrapped, and each line has its language's mark.
            let export: String = export.chars().filter(char::is_ascii_alphanumeric).collect();
            let words = match format {
                "json" => ["waterH2O", "atomsHHO", "pairs121323"],
                _ => ["waterH2O", "H12O3", "orderr12r13r23"],
            };
            match output.status.code() {
                // Numerical code has no finite fields.
                Some(2) if command.ends_with("characteristic 2") => {
                    assert!(["csv", "svg", "fortran", "python"].contains(&format), "{format}")
                }
                Some(2) => assert!(["csv", "svg"].contains(&format), "{command} {format}"),
                _ => assert!(words.iter().all(|own| export.contains(own)), "{command} {format}"),
            }
        }
    }
}

#[test]
fn the_table_has_the_molecule_in_the_cell_that_the_release_left_empty() {
    let table = peers::run(&[ORBITSUM, "secondaries", "H2O", "--format", "csv"], "");
    let [before, molecule, after] = table.split('"').collect::<Vec<_>>()[..] else {
        panic!("{table}")
    };
    let released = "invariant,degree,definition,()\npoint,,rho = exp(2*pi*i/2),rho^0 rho^0 rho^1\neta1,0,1,1\n";
    assert_eq!(format!("{before}{after}"), released);
    assert!(molecule.starts_with("The molecule is H2O, with the atoms H 1-2, O 3."), "{molecule}");
}

#[test]
fn a_large_molecule_is_sent_to_its_low_degrees() {
    let (status, message) = refusal(&["fundamental", "aspirin"]);
    let first = message.lines().find(|line| line.starts_with("error: ")).unwrap();
    assert!(
        status == Some(3) && first.contains("add --max-degree") && first.contains("orbitsum basis"),
        "{message}"
    );
    assert!(!message.contains("10^") && !message.contains("--time-limit"), "{message}");
}

#[test]
fn the_second_degree_of_a_large_molecule_is_priced_low_enough_to_start_by_itself() {
    let limits = ["--time-limit", "1s", "--memory-limit", "100MB"];
    let command = [ORBITSUM, "fundamental", "aspirin", "--max-degree", "2", "--estimate"];
    let printed = peers::run(&[&command[..], &limits[..]].concat(), "");
    assert!(printed.starts_with("About") && !printed.contains("beyond"), "{printed}");
}

fn code(molecule: &str, degree: &str, options: &str) -> (Option<i32>, String) {
    let arguments = ["basis", molecule, "--max-degree", degree, "--format"];
    refusal(&arguments.into_iter().chain(options.split(' ')).collect::<Vec<_>>())
}

#[test]
#[ignore = "takes seconds; run by make test-slow"]
fn slow_benzene_and_aspirin_fit_as_code_with_all_like_atoms_permuted() {
    for (molecule, degree) in [("benzene", "4"), ("aspirin", "3")] {
        for options in ["fortran", "python", "fortran --gradient", "python --gradient"] {
            let (status, message) = code(molecule, degree, options);
            assert_eq!(status, Some(0), "{options}: {message}");
        }
    }
}

#[test]
fn refusals_name_their_cause() {
    let cases: [(&[&str], _, _); 5] = [
        (&["basis", "(H2O)3", "--max-degree", "2", "--purify"], 2, "cluster(H2O,3)"),
        (&["basis", "CH4", "--max-degree", "2", "--gradient"], 2, "Only Python and Fortran"),
        (&["basis", "CH4", "--max-degree", "2", "--in-degree", "2"], 2, "cannot be used with"),
        (&["basis", "molecule 3 2 1 1 1 1", "--max-degree", "9"], 3, "--max-degree 5"),
        (&["basis", "azobenzene", "--max-degree", "1"], 3, "23 atoms"),
    ];
    for (arguments, status, cause) in cases {
        let (found, message) = refusal(arguments);
        assert!(
            found == Some(status) && message.contains(cause),
            "{arguments:?}: {found:?} {message}"
        );
    }
}

#[test]
fn python_and_fortran_agree_with_exact_arithmetic_and_finite_differences() {
    check("python3", "check_code.py", "numpy");
}

#[test]
#[ignore = "needs JAX and PyTorch: make test-frameworks"]
fn python_runs_under_jax_and_pytorch() {
    check("python3", "check_frameworks.py", "jax");
    // The system's PyTorch is built without GPU libraries, which makes it far smaller.
    check("/usr/bin/python3", "check_frameworks.py", "torch");
}

/// Runs the guide's file, command and script as they are printed.
#[test]
fn the_guide_fits_its_model_potential() {
    let guide = std::fs::read_to_string(format!("{ROOT}/docs/molecules.md")).unwrap();
    let block = |language: &str| {
        guide.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
    };
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("guide");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("formaldehyde.xyz"), block("xyz")).unwrap();
    std::fs::write(folder.join("fit.py"), block("python")).unwrap();
    let commands = format!("cd \"$1\"\norbitsum() {{ \"$0\" \"$@\"; }}\n{}", block("sh"));
    let printed = peers::run(&["bash", "-ec", &commands, ORBITSUM, folder.to_str().unwrap()], "");
    assert_eq!(printed, block("text"));
}
