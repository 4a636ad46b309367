package store

import "os"

// On Windows the waiting is left to SQLite.

func lockIsTaken(*os.File) bool { return false }
func awaitLock(*os.File)        {}
func releaseLock(*os.File)      {}
