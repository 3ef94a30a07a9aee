use std::{
    io::Write,
    path::Path,
    process::{Command, Stdio},
    thread,
};

/// Asks a script in `tests/reference` one question a line, and returns the numbers of each answer.
///
/// It needs Node.js and the packages there, which `cargo xtask test` installs.
pub fn ask_reference(script: &str, questions: &[String]) -> Vec<Vec<f64>> {
    let mut node = Command::new("node")
        .arg(script)
        .current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("reference"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("cannot start node; `cargo xtask test` installs it");
    let mut input = node.stdin.take().expect("it is piped");
    let output = thread::scope(|scope| {
        scope.spawn(move || input.write_all(questions.join("\n").as_bytes()));
        node.wait_with_output().expect("node has started")
    });
    assert!(output.status.success(), "{script} failed; `cargo xtask test` installs its packages");
    let numbers = |line: &str| {
        line.split_whitespace().map(|word| word.parse().expect("answers are numbers")).collect()
    };
    let answers = Vec::from_iter(String::from_utf8_lossy(&output.stdout).lines().map(numbers));
    assert_eq!(answers.len(), questions.len(), "{script} must answer every question");
    answers
}
