//! The commands that work inside the ring, and their exports in the programs they are for.

#[path = "../../../tests/support/peers.rs"]
mod peers;

use std::process::Command;

use serde_json::{Value, json};

/// The exit status, standard output and standard error.
fn run(arguments: &[&str]) -> (i32, String, String) {
    let ended = Command::new(env!("CARGO_BIN_EXE_orbitsum")).args(arguments).output().unwrap();
    let [output, errors] =
        [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (ended.status.code().unwrap(), output, errors)
}

fn export(arguments: &[&str], format: &str) -> String {
    let (status, output, errors) = run(&[arguments, &["--format", format]].concat());
    assert_eq!(status, 0, "{arguments:?}: {errors}");
    output
}

fn json_of(arguments: &[&str]) -> Value {
    serde_json::from_str(&export(arguments, "json")).unwrap()
}

/// Each command with an expression in its lists that must be zero; `[1]` marks a list's first entry.
const IDENTITIES: [(&[&str], &str); 9] = [
    (&["relations", "(1,2,3,4)"], "relations[1]"),
    (&["relations", "graphs(4)"], "relations[1]"),
    (
        &["decompose", "A3", "--polynomial", "((x1-x2)(x1-x3)(x2-x3))^2"],
        "given[1] - in_secondaries[1]",
    ),
    (
        &["decompose", "C5", "--polynomial", "o(x1^4 x2^2 x3)/7 - o(x1x2)^3 + 1/2"],
        "given[1] - in_secondaries[1]",
    ),
    (
        &["decompose", "C5", "--polynomial", "o(x1^4 x2^2 x3)/7 - o(x1x2)^3 + 1/2"],
        "given[1] - in_generators[1]",
    ),
    (
        &["decompose", "(a,b)(p,e,g)(c,f)", "--polynomial", "o(a^3 c p^2 e) + 3"],
        "given[1] - in_secondaries[1]",
    ),
    (
        &["decompose", "(1,2)(3,4)", "--primaries=symmetric", "--polynomial", "o(x1^3x3^2)"],
        "given[1] - in_secondaries[1]",
    ),
    (&["decompose", "S3", "--polynomial", "0"], "in_generators[1] - in_secondaries[1]"),
    (&["product", "(1,2,3,4)", "--factors", "3,6"], "multiplied[1] - in_secondaries[1]"),
];

#[test]
fn relations_add_to_the_fields_of_fundamental() {
    let (relations, fundamental) =
        (json_of(&["relations", "(1,2,3,4)"]), json_of(&["fundamental", "(1,2,3,4)"]));
    for (key, value) in fundamental.as_object().unwrap() {
        assert_eq!(&relations[key], value, "{key}");
    }
    let degrees: Vec<&Value> = relations["relations"]
        .as_array()
        .unwrap()
        .iter()
        .map(|relation| &relation["degree"])
        .collect();
    assert_eq!(degrees, [6, 6, 6, 7, 7, 8]);
    let capped = json_of(&["relations", "(1,2,3,4)", "--max-degree", "6"]);
    assert_eq!(
        (capped["relations"].as_array().unwrap().len(), &capped["complete"]),
        (3, &json!(false))
    );
    assert!(export(&["relations", "(1,2,3,4)", "--max-degree", "6"], "gap").contains("partial"));
}

#[test]
fn a_decomposition_in_json() {
    let found = json_of(&["decompose", "A3", "--polynomial", "-(x1+x2+x3)^2/2 + o(x1^2*x2)"]);
    assert_eq!(found["fundamental"], json_of(&["fundamental", "A3"])["fundamental"]);
    let number = found["fundamental"]
        .as_array()
        .unwrap()
        .iter()
        .position(|sum| sum["exponents"] == json!([2, 1, 0]))
        .unwrap()
        + 1;
    assert_eq!(found["in_generators"], format!("f{number} - 1/2*f1^2"));
    assert_eq!(
        found["in_secondaries"],
        json!([{"secondary": 0, "coefficient": "-1/2*e1^2"}, {"secondary": 1, "coefficient": "1"}])
    );
}

#[test]
fn a_polynomial_that_is_not_invariant() {
    let arguments = ["decompose", "(a,b,c)", "--polynomial", "a^2 b"];
    let (status, output, errors) = run(&arguments);
    assert_eq!((status, output.as_str()), (2, ""));
    assert!(
        errors.contains("(a,b,c) takes a^2*b, with coefficient 1, to b^2*c, with coefficient 0")
            && errors.contains("1/3*o(a^2*b)"),
        "{errors}"
    );
    assert_eq!(json_of(&[&arguments[..], &["--average"]].concat())["polynomial"], "1/3*o(a^2*b)");
}

#[test]
fn the_other_answers_in_json() {
    let page = json_of(&["basis", "C3", "--in-degree", "3", "--skip", "1", "--count", "2"]);
    assert_eq!(
        page["basis"],
        json!([{"degree": 3, "exponents": [2, 1, 0]}, {"degree": 3, "exponents": [2, 0, 1]}])
    );
    assert_eq!((&page["dimension"], &page["complete"]), (&json!("4"), &json!(false)));
    assert_eq!(json_of(&["symmetry", "(1,2,3,4,5)"])["degree"], 3);
    let structure = json_of(&["structure", "A4"]);
    assert_eq!(
        (&structure["hypersurface"]["holds"], &structure["top_degree"]["degree"]),
        (&json!(true), &json!(6))
    );
}

#[test]
fn bad_input_and_limits_have_their_status_and_cause() {
    for (arguments, status, cause) in [
        (&["decompose", "C3", "--polynomial", "x1 + y"][..], 2, "column 6"),
        (&["product", "C3", "--factors", "1,3"], 2, "the last is number 2"),
        (&["product", "C3", "--factors", "0,1"], 2, "counted from 1"),
        (&["basis", "C3", "--in-degree", "2", "--skip", "9"], 2, "whole basis"),
        (&["relations", "C3", "--format", "svg"], 2, "chart"),
        (&["decompose", "C9", "--polynomial", "(x1+…+x9)^1000"], 3, "limit of 255"),
        (&["decompose", "C9", "--polynomial", "o(x1^40)"], 3, "limit of 30000"),
        (&["product", "C9", "--factors", "40000,40000"], 3, "limit of 30000"),
        (&["basis", "C20", "--in-degree", "30"], 3, "limit of 200000"),
        (&["relations", "graphs(6)"], 3, "--max-degree"),
    ] {
        let found = run(arguments);
        assert!(
            found.0 == status && found.1.is_empty() && found.2.contains(cause),
            "{arguments:?}: {found:?}"
        );
    }
}

#[test]
fn every_answer_has_every_format() {
    let commands: [&[&str]; 6] = [
        &["relations"],
        &["decompose", "--polynomial", "o(x1^3x2)"],
        &["product", "--factors", "2,2"],
        &["basis", "--in-degree", "3"],
        &["symmetry"],
        &["structure"],
    ];
    for format in [
        "text",
        "json",
        "latex",
        "singular",
        "gap",
        "sage",
        "magma",
        "oscar",
        "macaulay2",
        "python",
        "fortran",
    ] {
        for command in commands {
            let written = export(&[command, &["A3"]].concat(), format);
            assert!(written.is_ascii() && written.lines().count() > 4, "{command:?} as {format}");
        }
    }
}

/// The export defines each generator by its terms, so evaluating a relation substitutes them.
#[test]
fn singular_confirms_relations_and_decompositions_by_substitution() {
    let singular =
        |script: String| peers::run(&["Singular", "-q", "--no-rc"], &(script + "quit;\n"));
    for (arguments, identity) in IDENTITIES {
        assert_eq!(
            singular(format!("{}{identity};\n", export(arguments, "singular"))),
            "0\n",
            "{arguments:?}"
        );
    }
    let script = export(&["relations", "(1,2,3,4,5)"], "singular");
    let check = "size(relations); size(ideal(relations[1..size(relations)]));\n";
    assert_eq!(singular(script.clone() + check), "54\n0\n");
    // With one generator spoilt, the check fails.
    assert_ne!(singular(script.replace("poly f2 = ", "poly f2 = x1^2 + ") + check), "54\n0\n");
}

#[test]
fn gap_confirms_the_identities() {
    for (arguments, identity) in [IDENTITIES[0], IDENTITIES[5], IDENTITIES[7]] {
        let script = format!("{}Print(IsZero({identity}), \"\\n\");\n", export(arguments, "gap"));
        assert_eq!(
            peers::run(&["gap", "-q", "-b", "-A", "--quitonbreak"], &script),
            "true\n",
            "{arguments:?}"
        );
    }
}

#[test]
fn python_confirms_the_identities_in_fractions() {
    for (arguments, identity) in IDENTITIES {
        let script = format!(
            "{}from fractions import Fraction\nplace = [Fraction(k * k + 2, 3) for k in range(len(VARIABLES))]\nprint({} == 0)\n",
            export(arguments, "python"),
            identity.replace("[1]", "(place)[0]"),
        );
        assert_eq!(peers::run(&["python3", "-"], &script), "True\n", "{arguments:?}");
    }
}

#[test]
fn a_basis_evaluates_in_python_and_fortran() {
    // At (1, 2, 3): x³ summed, the two cyclic sums of x²y, and xyz.
    let (arguments, expected) = (["basis", "(1,2,3)", "--in-degree", "3"], [36.0, 23.0, 25.0, 6.0]);
    let script = export(&arguments, "python") + "print(*basis([1, 2, 3]))\n";
    assert_eq!(numbers(&peers::run(&["python3", "-"], &script)), expected);
    assert_eq!(fortran(&arguments, "basis([1d0, 2d0, 3d0])"), expected);
}

#[test]
fn fortran_confirms_a_decomposition() {
    let place = "([1d0, 2d0, 3d0, 5d0, 8d0])";
    let values = fortran(
        IDENTITIES[3].0,
        &format!("given{place}, in_generators{place}, in_secondaries{place}"),
    );
    assert!(
        values.len() == 3 && values.iter().all(|value| (value / values[0] - 1.0).abs() < 1e-9),
        "{values:?}"
    );
}

fn numbers(printed: &str) -> Vec<f64> {
    printed.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

fn fortran(arguments: &[&str], expression: &str) -> Vec<f64> {
    let folder = format!("{}/{}", env!("CARGO_TARGET_TMPDIR"), arguments[0]);
    let (source, binary) = (format!("{folder}/check.f90"), format!("{folder}/check"));
    let program =
        format!("program check\nuse invariants\nprint *, &\n{expression}\nend program check\n");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(&source, export(arguments, "fortran") + &program).unwrap();
    peers::run(
        &["gfortran", "-std=f2003", "-fcheck=all", "-J", &folder, "-o", &binary, &source],
        "",
    );
    numbers(&peers::run(&[&binary], ""))
}
