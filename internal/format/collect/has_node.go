package collect

// HasNode reports whether a node of that name has been added.
func (c *Collector) HasNode(name string) bool { return c.builder.Has(name) }
