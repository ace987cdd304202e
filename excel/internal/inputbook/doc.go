// Package inputbook writes input workbooks in the plain layout: the template,
// and any problem that has one holding cost a retailer.
package inputbook
