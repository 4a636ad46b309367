// Package dbfile keeps database files: their members, their records, and the access paths over those.
//
// Programs start with [Open], which applies overrides and returns a [File] to read and change records through.
// Commands start with [Find] or [Create], which return an [Object]; [Object.Load] adds or replaces many records
// all or nothing. Failures are errors to tell apart with errors.Is, and [Escape] turns one into its message.
//
// Storage (header.go, pages.go, tree.go). A physical member is a header and pages of about 8 KB: blocks of
// records, and the nodes of one B+tree for each access path. A job caches a bounded number of pages, and saves the
// changed ones with the header in one transaction, so records and access paths agree after any crash.
// When reads jump about in more pages than that, the rest are cached in a scratch file (cache.go, spill.go).
//
// Sharing (lease.go, locks.go). Only the job that holds a member's lease changes it, and it writes behind. It saves
// and gives the lease up when it closes the file, goes idle, or is asked to. A job that only reads takes no lease:
// it checks that nobody holds one, and trusts that for two milliseconds, which a new holder waits out. So every job
// sees every change that has returned. Record locks are part of the header, and pass from job to job with it.
package dbfile
