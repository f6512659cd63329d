//! The `fks` command.

#![forbid(unsafe_code)]

fn main() -> std::process::ExitCode {
    fks_build::__main()
}
