"""Link lengths from what an assignment demands, by formula."""
