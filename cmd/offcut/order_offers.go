package main

import (
	"strings"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// offers reads --range and --offer, whose bare numbers are in the job's unit.
func (cmd *orderCommand) offers(unit job.Unit) (offers []purchasing.Offer, err error) {
	if cmd.Range != "" {
		offers, err = parseRange(cmd.Range, unit)
		if err != nil {
			return nil, inFlag("--range "+cmd.Range, err)
		}
	}
	for _, text := range cmd.Offer {
		offer, err := parseOffer(text, unit)
		if err != nil {
			return nil, inFlag("--offer "+text, err)
		}
		offers = append(offers, offer)
	}
	return offers, nil
}

func parseRange(text string, unit job.Unit) ([]purchasing.Offer, error) {
	var lengths [3]job.Length // from, to and step
	parts := strings.Split(text, ":")
	if len(parts) != len(lengths) {
		return nil, words.UsageRange
	}
	for i, part := range parts {
		length, err := notation.Length(part, unit, notation.Either)
		if err != nil {
			return nil, err
		}
		lengths[i] = length
	}
	return purchasing.Range(lengths[0], lengths[1], lengths[2])
}

func parseOffer(text string, unit job.Unit) (purchasing.Offer, error) {
	lengthText, priceText, priced := strings.Cut(text, "=")
	length, err := notation.Length(lengthText, unit, notation.Either)
	switch {
	case err != nil:
		return purchasing.Offer{}, err
	case length == 0:
		return purchasing.Offer{}, words.UsageOfferOfNoLength
	case !priced:
		return purchasing.Offer{Length: length}, nil
	}
	price, err := notation.Decimal(priceText, notation.Either)
	return purchasing.Offer{Length: length, Price: &price}, err
}
