"""Getting files in: drops, the Browser, the Import dialog, and the fields that dialogs guess."""
