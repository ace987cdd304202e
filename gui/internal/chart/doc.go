// Package chart draws figures by period, and a run's progress, with labelled axes.
package chart
