//! Finding, and if need be installing, what builds and runs code for other targets.
//!
//! rustup comes first. Where it cannot download, Debian's Rust does the job: it ships the source
//! of the standard library, which cargo then builds for the target.

use crate::{WEB, shell};
use anyhow::{Context, Result, bail, ensure};
use std::{
    env::{self, consts::EXE_SUFFIX},
    fs,
    path::{Path, PathBuf},
    process::Command,
};

/// Rust's target for the Cortex-M4F.
pub const CORTEX_M4F: &str = "thumbv7em-none-eabihf";
/// Rust's target for the Cortex-M0.
pub const CORTEX_M0: &str = "thumbv6m-none-eabi";
/// Rust's target for browsers.
pub const WASM: &str = "wasm32-unknown-unknown";

const DEBIAN_BIN: &str = "/usr/bin";
const DEBIAN_RUST: &[&str] = &["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "lld-22"];
/// One file from each of those packages. `rust-lld` is a link that leads into `lld-22`.
const DEBIAN_RUST_FILES: &[&str] = &[
    "/usr/bin/rustc",
    "/usr/bin/cargo",
    "/usr/lib/rustlib/src/rust/library/core",
    "/usr/bin/rust-lld",
];

/// A program from outside Rust, and where to get it.
#[derive(Debug)]
pub struct Tool {
    program: &'static str,
    /// An environment variable that can name the program instead.
    setting: Option<&'static str>,
    debian_packages: &'static [&'static str],
    homebrew: &'static str,
}

/// The emulator that runs the firmware.
pub const QEMU: Tool = Tool {
    program: "qemu-system-arm",
    setting: None,
    debian_packages: &["qemu-system-arm"],
    homebrew: "qemu",
};

/// The C compiler for Cortex-M.
pub const ARM_GCC: Tool = Tool {
    program: "arm-none-eabi-gcc",
    setting: None,
    debian_packages: &["gcc-arm-none-eabi", "libnewlib-arm-none-eabi"],
    homebrew: "--cask gcc-arm-embedded",
};

/// Turns firmware addresses into source lines.
pub const ARM_ADDR2LINE: Tool = Tool {
    program: "arm-none-eabi-addr2line",
    setting: None,
    debian_packages: &["binutils-arm-none-eabi"],
    homebrew: "arm-none-eabi-binutils",
};

/// The browser that the web tests drive.
pub const CHROMIUM: Tool = Tool {
    program: "chromium",
    setting: Some("PLOTLET_CHROMIUM"),
    debian_packages: &["chromium", "fonts-dejavu-core"],
    homebrew: "--cask chromium",
};

/// The second browser, for a short pass of the web tests.
pub const FIREFOX: Tool = Tool {
    program: if cfg!(target_os = "linux") { "firefox-esr" } else { "firefox" },
    setting: Some("PLOTLET_FIREFOX"),
    debian_packages: &["firefox-esr"],
    homebrew: "--cask firefox",
};

/// Installs and runs JavaScript packages. It brings Node.js.
const NPM: Tool =
    Tool { program: "npm", setting: None, debian_packages: &["nodejs", "npm"], homebrew: "node" };

/// The npm package that stands in for a Node.js that is too old.
const NODE: &str = "node@22.12.0";

/// `npm` in `tests/reference`, whose locked packages are installed first if they are not current.
pub fn reference_npm() -> Result<Command> {
    with_packages("d3 and Biome", || {
        let mut command = NPM.command()?;
        command.current_dir(shell::root().join("tests/reference"));
        Ok(command)
    })
}

/// `npm` in `backend-wasm`, whose locked packages are installed first if they are not current.
pub fn web_npm() -> Result<Command> {
    with_packages("TypeScript, Playwright and the other web tools", || in_web(NPM.command()?))
}

/// `node` in `backend-wasm`. Call [`web_npm`] first.
pub fn web_node() -> Result<Command> {
    in_web(Command::new("node"))
}

/// Runs a command in `backend-wasm`, with a Node.js that its tools accept. Debian 12's is too old,
/// so there a newer one comes from npm, into `target/`.
fn in_web(mut command: Command) -> Result<Command> {
    const IS_RECENT: &str = "const [major, minor] = process.versions.node.split('.').map(Number);
        process.exit((major === 20 && minor >= 19) || major * 1000 + minor >= 22012 ? 0 : 1)";
    let is_recent = |node: &Path| shell::succeeds(Command::new(node).args(["-e", IS_RECENT]));
    if !is_recent(Path::new("node")) {
        let folder = shell::target_dir().join("node");
        let programs = folder.join("node_modules/node/bin");
        if !is_recent(&programs.join("node")) {
            eprintln!("Installing Node.js in {}: npm install {NODE}", folder.display());
            fs::create_dir_all(&folder)?;
            let mut npm = NPM.command()?;
            npm.args(["install", "--no-audit", "--no-fund", NODE, "--prefix"]);
            shell::run(npm.arg(&folder))?;
        }
        let path = env::var_os("PATH").unwrap_or_default();
        command
            .env("PATH", env::join_paths([programs].into_iter().chain(env::split_paths(&path)))?);
    }
    command.current_dir(shell::root().join(WEB));
    Ok(command)
}

fn with_packages(what: &str, npm: impl Fn() -> Result<Command>) -> Result<Command> {
    if !shell::succeeds(npm()?.arg("ls")) {
        eprintln!("Installing {what}: npm ci");
        shell::run(npm()?.args(["ci", "--no-audit", "--no-fund"]))?;
    }
    npm()
}

/// Python with the packages of `tests/reference/requirements.txt`, in a virtual environment under
/// `target/` that is made first if it is not current.
pub fn reference_python() -> Result<Command> {
    let folder = shell::target_dir().join("python");
    let python = || Command::new(folder.join("bin/python"));
    let (wanted, installed) =
        (shell::root().join("tests/reference/requirements.txt"), folder.join("requirements.txt"));
    let is_current = fs::read(&installed).ok() == Some(fs::read(&wanted)?);
    if !is_current || !shell::succeeds(python().arg("--version")) {
        // Debian's Python can make an environment only with a further package.
        if !shell::succeeds(Command::new("python3").args(["-c", "import ensurepip"])) {
            let packages = ["python3", "python3-venv", "ca-certificates"];
            install_from_debian("Python with venv", &packages, "brew install python")?;
        }
        eprintln!("Installing scikit-learn in {}: pip install", folder.display());
        shell::run(Command::new("python3").args(["-m", "venv", "--clear"]).arg(&folder))?;
        let mut pip = python();
        pip.args([
            "-m",
            "pip",
            "install",
            "--quiet",
            "--disable-pip-version-check",
            "--no-compile",
        ]);
        shell::run(pip.args(["--only-binary", ":all:", "--requirement"]).arg(&wanted))?;
        fs::copy(wanted, installed)?;
    }
    Ok(python())
}

/// It reads the rustdoc JSON of only a few versions of Rust, so a newer Rust may need a newer one.
const SEMVER_CHECKS: &str = "0.51.0";

/// `cargo semver-checks`, which is built first if it is missing. It is kept in the user's cache, so
/// that checkouts share it and it replaces no version of the user's own.
pub fn semver_checks() -> Result<Command> {
    let cache = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).filter(|it| it.is_absolute());
    let cache = cache.or_else(|| Some(env::home_dir()?.join(".cache")));
    let folder = cache.context("there is no home folder: set XDG_CACHE_HOME")?;
    let folder = folder.join(format!("plotlet/cargo-semver-checks-{SEMVER_CHECKS}"));
    let program = folder.join(format!("bin/cargo-semver-checks{EXE_SUFFIX}"));
    if !shell::succeeds(Command::new(&program).arg("--version")) {
        eprintln!("Installing cargo-semver-checks in {}: cargo install", folder.display());
        let mut cargo = shell::cargo();
        cargo.args(["install", "--quiet", "--locked", "--force", "cargo-semver-checks"]);
        // Optimising it would take far longer than it then saves.
        for setting in ["opt-level=0", "lto=false", "codegen-units=16"] {
            cargo.args(["--config", &format!("profile.release.{setting}")]);
        }
        shell::run(cargo.args(["--version", SEMVER_CHECKS, "--root"]).arg(&folder))?;
    }
    Ok(with_arg(Command::new(program), "semver-checks"))
}

impl Tool {
    /// A command that runs the program, which is installed first if it is missing.
    pub fn command(&self) -> Result<Command> {
        if let Some((setting, program)) = self.setting.and_then(|s| Some((s, env::var_os(s)?))) {
            let works = shell::succeeds(Command::new(&program).arg("--version"));
            ensure!(works, "{setting} names `{}`, which does not run", program.display());
            return Ok(Command::new(program));
        }
        if !shell::succeeds(Command::new(self.program).arg("--version")) {
            let elsewhere = format!("brew install {}", self.homebrew);
            install_from_debian(self.program, self.debian_packages, &elsewhere)?;
        }
        Ok(Command::new(self.program))
    }
}

/// A Rust toolchain that can build for one target.
#[derive(Debug)]
pub struct Cross {
    target: &'static str,
    from_debian: bool,
}

impl Cross {
    /// Takes the first of: the target as installed, Debian's toolchain as installed,
    /// `rustup target add`, and Debian's packages.
    pub fn set_up(target: &'static str) -> Result<Self> {
        if has_target(target) {
            return Ok(Self { target, from_debian: false });
        }
        if !DEBIAN_RUST_FILES.iter().all(|file| Path::new(file).exists()) {
            eprintln!("Installing Rust's {target} target: rustup target add {target}");
            let added = shell::succeeds(Command::new("rustup").args(["target", "add", target]));
            if added && has_target(target) {
                return Ok(Self { target, from_debian: false });
            }
            eprintln!("rustup could not add it; trying Debian's Rust");
            let elsewhere = format!("rustup target add {target}");
            install_from_debian(&format!("Rust for {target}"), DEBIAN_RUST, &elsewhere)?;
        }
        Ok(Self { target, from_debian: true })
    }

    /// Whether the standard library is built from source, which also allows unstable flags.
    pub fn rebuilds_std(&self) -> bool {
        self.from_debian
    }

    /// Builds the firmware in a folder for release, and gives the path of its program `name`. All
    /// firmware shares one folder of builds, and so one build of Rust's `core`.
    pub fn build_firmware(&self, folder: &Path, name: &str) -> Result<PathBuf> {
        let builds = shell::target_dir().join("firmware");
        let mut cargo = self.cargo("build")?;
        cargo.current_dir(folder).args(["--quiet", "--release", "--target-dir"]).arg(&builds);
        shell::run(&mut cargo)?;
        Ok(builds.join(self.target).join("release").join(name))
    }

    /// `cargo SUBCOMMAND --target TARGET`, for `build`, `doc` or `clippy`.
    pub fn cargo(&self, subcommand: &str) -> Result<Command> {
        let mut command = match (self.from_debian, subcommand) {
            (false, "clippy") => clippy()?,
            (true, "clippy") => debian_plugin("clippy", "rust-web-clippy")?,
            (false, _) => with_arg(shell::cargo(), subcommand),
            (true, _) => with_arg(debian("cargo"), subcommand),
        };
        command.args(["--target", self.target]);
        if self.from_debian {
            let bare_metal = self.target.contains("-none");
            let crates = if bare_metal { "core,alloc" } else { "std,panic_abort" };
            command.env("RUSTC_BOOTSTRAP", "1").arg(format!("-Zbuild-std={crates}"));
        }
        Ok(command)
    }
}

/// `cargo clippy` for the host.
pub fn clippy() -> Result<Command> {
    plugin("clippy", "clippy", "rust-web-clippy")
}

/// `cargo fmt`.
pub fn rustfmt() -> Result<Command> {
    plugin("fmt", "rustfmt", "rustfmt-web")
}

fn plugin(name: &str, component: &str, debian_package: &str) -> Result<Command> {
    let works = || shell::succeeds(shell::cargo().args([name, "--version"]));
    if !works() && !debian_path(&format!("cargo-{name}")).exists() {
        eprintln!("Installing {component}: rustup component add {component}");
        shell::succeeds(Command::new("rustup").args(["component", "add", component]));
    }
    if works() { Ok(with_arg(shell::cargo(), name)) } else { debian_plugin(name, debian_package) }
}

/// Called by its path, because cargo would look among rustup's programs first.
fn debian_plugin(name: &str, package: &str) -> Result<Command> {
    let program = format!("cargo-{name}");
    if !debian_path(&program).exists() {
        let elsewhere = "rustup component add clippy rustfmt";
        install_from_debian(&program, &["cargo-web", package], elsewhere)?;
    }
    Ok(with_arg(debian(&program), name))
}

fn debian(program: &str) -> Command {
    let mut command = Command::new(debian_path(program));
    for tool in ["cargo", "rustc", "rustdoc", "rustfmt"] {
        command.env(tool.to_uppercase(), debian_path(tool));
    }
    command
}

fn debian_path(program: &str) -> PathBuf {
    Path::new(DEBIAN_BIN).join(program)
}

fn with_arg(mut command: Command, arg: &str) -> Command {
    command.arg(arg);
    command
}

fn has_target(target: &str) -> bool {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    shell::read(rustc.args(["--print", "target-libdir", "--target", target]))
        .is_ok_and(|folder| Path::new(folder.trim()).exists())
}

/// Installs packages when run as root on Debian. Otherwise the error names the command to run.
fn install_from_debian(what: &str, packages: &[&str], elsewhere: &str) -> Result<()> {
    let list = packages.join(" ");
    if !shell::succeeds(Command::new("apt-get").arg("--version")) {
        bail!("{what} is missing. Install it with `{elsewhere}` or your system's equivalent");
    }
    ensure!(
        shell::read(Command::new("id").arg("-u"))?.trim() == "0",
        "{what} is missing. Install it with `sudo apt-get install {list}` (without apt: `{elsewhere}`)"
    );
    eprintln!("Installing {what}: apt-get install {list}");
    let apt_get = || {
        let mut command = Command::new("apt-get");
        command.env("DEBIAN_FRONTEND", "noninteractive").arg("-qq");
        command
    };
    shell::read(apt_get().arg("update"))?;
    shell::read(apt_get().args(["install", "-y", "--no-install-recommends"]).args(packages))?;
    Ok(())
}
