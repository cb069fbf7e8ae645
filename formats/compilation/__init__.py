"""Surveys that are read a part at a time, and the files that their fits keep as they go."""
