use std::{
    io::Write,
    path::Path,
    process::{Command, Stdio},
    thread,
};

/// Asks a script in `tests/reference` one question a line, and returns the numbers of each answer.
///
/// It needs Node.js, or Python for a `.py` script, and the packages listed there,
/// which `cargo xtask test` installs.
pub fn ask_reference(script: &str, questions: &[String]) -> Vec<Vec<f64>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    let is_python = script.ends_with(".py");
    let program =
        if is_python { folder.join("../target/python/bin/python") } else { "node".into() };
    let mut child = Command::new(&program)
        .arg(script)
        // Without its cache, Python compiles scikit-learn anew for every question.
        .env_remove("PYTHONDONTWRITEBYTECODE")
        .current_dir(folder.join("reference"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap_or_else(|_| panic!("cannot start {program:?}; `cargo xtask test` installs it"));
    let mut input = child.stdin.take().expect("it is piped");
    let output = thread::scope(|scope| {
        scope.spawn(move || input.write_all(questions.join("\n").as_bytes()));
        child.wait_with_output().expect("it has started")
    });
    assert!(output.status.success(), "{script} failed; `cargo xtask test` installs its packages");
    let numbers = |line: &str| {
        line.split_whitespace().map(|word| word.parse().expect("answers are numbers")).collect()
    };
    let answers = Vec::from_iter(String::from_utf8_lossy(&output.stdout).lines().map(numbers));
    assert_eq!(answers.len(), questions.len(), "{script} must answer every question");
    answers
}
