package words

// Sending and opening links.
const (
	ShareTitle     = "Share this plan"
	ShareText      = "The link holds the job and its plan. It opens the very same plan, and no server sees it."
	LinkLabel      = "Link"
	CopyLink       = "Copy link"
	Copied         = "Link copied."
	NotCopied      = "The browser did not allow copying. Select the link and copy it."
	WithPrices     = "Include prices"
	WithPricesHint = "Leave this off for the crew and the customer: the link then holds no price or margin."
	NotPlanned     = "there is no whole plan to share yet: mend the marked cells, or wait for the plan"

	LinkNotOpened = "This link could not be opened."
	SharedTitle   = "This plan was shared with you."
	SharedText    = "Your own work is untouched. If you edit this job, it is saved as a copy."
	SaveCopy      = "Save a copy"
	PricesHidden  = "The link left out the prices, so a new plan uses the least length of bar, which may not be the cheapest."
)
