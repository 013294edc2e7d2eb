"""What a document says, whether it becomes a PDF or a Word file."""
