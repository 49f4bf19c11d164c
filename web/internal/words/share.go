package words

// Sending and opening links.
const (
	ShareTitle       = "Share this plan"
	ShareText        = "Scan or send it to open the very same plan. No server sees it."
	CodeLabel        = "QR code of the link"
	WhatToShare      = "What to share"
	WholeJob         = "The whole job"
	SendLink         = "Send"
	NotSent          = "The device could not send it. Copy the link instead."
	AsFile           = "File"
	CopiedWithPrices = "Link copied, with your prices and margin."
	LinkLabel        = "Link"
	CopyLink         = "Copy link"
	Copied           = "Link copied."
	NotCopied        = "The browser did not allow copying. Select the link and copy it."
	WithPrices       = "Include prices"
	WithPricesHint   = "Leave this off for the crew and the customer: the link then holds no price or margin."
	NotPlanned       = "there is no whole plan to share yet: mend the marked cells, or wait for the plan"

	TooLargeForCode    = "This plan is too large for a QR code."
	TooLargeForMessage = "This plan is too large for a QR code, and a message may cut its link off."
	TooLargeForLink    = "This job is too large for a link. Its file holds the job without the plan."
	SendOneMaterial    = "Share one material at a time, or press File and send that. It opens with Import."
	SendAFile          = "Press File and send that. It opens with Import."

	LinkSaved     = "The link is saved as a new job."
	LinkNotOpened = "This link could not be opened."
	SharedTitle   = "This plan was shared with you."
	SharedText    = "Your own jobs are untouched."
	SaveCopy      = "Save a copy"
	PricesHidden  = "The link left out the prices, so a new plan uses the least length of bar, which may not be the cheapest."
)

// OnlyMaterial offers the link for one material.
func OnlyMaterial(name string) string { return "Only " + name }
