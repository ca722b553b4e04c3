"""Readers and writers: one folder a format. They meet in the model, but `omex` and `experiment` hold other formats."""
