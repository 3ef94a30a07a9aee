//! Running firmware in the emulator, for a limited time.

use crate::toolchain::QEMU;
use anyhow::{Context, Result, bail, ensure};
use std::{
    io,
    path::Path,
    process::{ChildStdout, ExitStatus, Stdio},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

/// The arguments that choose a board with a Cortex-M4F.
pub const MPS2: &[&str] = &["-M", "mps2-an386", "-nic", "none"];
/// The same for a Cortex-M0 with 16 KB of RAM.
pub const MICROBIT: &[&str] = &["-M", "microbit"];

const ARGS: &str = "-display none -serial none -monitor none -icount shift=0 \
                    -semihosting-config enable=on,target=native -kernel";
const TIME_LIMIT: Duration = Duration::from_secs(600);

/// Runs a firmware until `read` has had enough of what it sends.
pub fn watch<T>(
    board: &[&str],
    firmware: &Path,
    read: impl FnOnce(ChildStdout) -> Result<T>,
) -> Result<T> {
    let (outcome, _, messages) = emulate(board, firmware, read)?;
    outcome.with_context(|| format!("{} failed: {messages}", firmware.display()))
}

/// Runs a firmware until it stops the emulator, and fails if it says that it has.
pub fn run(board: &[&str], firmware: &Path) -> Result<()> {
    let (printed, status, messages) = emulate(board, firmware, io::read_to_string)?;
    ensure!(status.success(), "{} failed ({status}): {}{messages}", firmware.display(), printed?);
    Ok(())
}

/// What `read` gives, how the emulator ended, and its own messages.
fn emulate<T>(
    board: &[&str],
    firmware: &Path,
    read: impl FnOnce(ChildStdout) -> T,
) -> Result<(T, ExitStatus, String)> {
    let mut qemu = QEMU.command()?;
    qemu.args(board).args(ARGS.split(' ')).arg(firmware);
    qemu.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = qemu.spawn().context("cannot start QEMU")?;
    let stdout = child.stdout.take().context("QEMU has no output")?;

    let (reading, done) = mpsc::channel::<()>();
    let watchdog = thread::spawn(move || {
        let timed_out = done.recv_timeout(TIME_LIMIT) == Err(RecvTimeoutError::Timeout);
        child.kill().and_then(|()| child.wait_with_output()).map(|end| (timed_out, end))
    });
    let outcome = read(stdout);
    drop(reading);
    let Ok(ending) = watchdog.join() else { bail!("lost track of QEMU") };
    let (timed_out, end) = ending?;
    ensure!(!timed_out, "{} was still running after {TIME_LIMIT:?}", firmware.display());
    Ok((outcome, end.status, String::from_utf8_lossy(&end.stderr).trim().to_owned()))
}
