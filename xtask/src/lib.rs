//! What the project's commands share: running programs and finding cross toolchains.

pub mod shell;
