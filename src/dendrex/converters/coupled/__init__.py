"""A cell with chemistry inside: the export of each, and a script that runs the two together."""
