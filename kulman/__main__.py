from kulman.cli import app

app(prog_name="kulman")
