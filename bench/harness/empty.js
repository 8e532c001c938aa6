// What a process takes that imports nothing; see suites/startup.ts.
