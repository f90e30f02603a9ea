"""Link lengths from what an assignment demands, with compass and ruler."""
