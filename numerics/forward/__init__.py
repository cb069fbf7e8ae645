"""The gravity and magnetic anomalies of simple bodies."""
