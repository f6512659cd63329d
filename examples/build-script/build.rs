//! Turns the keyword file into a table in `OUT_DIR`.

fn main() -> Result<(), fks_build::Error> {
    fks_build::compile("keywords/java.txt")
}
