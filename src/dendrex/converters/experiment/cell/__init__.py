"""Experiments on a cell: its spines, synapses and inputs, and any chemistry inside it."""
