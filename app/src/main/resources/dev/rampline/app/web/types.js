// The data that the pages get, named after the Java records that write it. Times are epoch ms.

/**
 * @template T
 * @typedef {{first: T[], total: number}} Excerpt
 */

/**
 * @template T
 * @typedef {{pattern: string, warnings: Excerpt<T>}} LikeWarnings
 */

/** @typedef {{name: string, offsetMinutes: number}} Zone */
/** @typedef {(number | null)[]} Values one for each interval; null where there is none */
/**
 * @typedef {object} Member
 * @property {string} id
 * @property {string} kind
 * @property {number | null} ratingMw
 * @property {number | null} ratingMwth
 * @property {number | null} capacity
 * @property {boolean} initiallyOn
 */
/** @typedef {{missed: boolean, assumed: string[], out: string[]}} Marks */
/** @typedef {{unit: Member, values: Values}} Column */
/** @typedef {{heldMw: number, needMw: number, shortMw: number, price: number | null}} ReserveLevel */

/**
 * @typedef {object} ChartData
 * @property {number} intervalMinutes
 * @property {string} emissionUnit
 * @property {number[]} starts
 * @property {number[]} froms when each took effect
 * @property {number[]} loadMw
 * @property {Values} heatDemandMwth
 * @property {number[]} unservedMw
 * @property {number[]} unservedMwth
 * @property {number[]} clearingPrice
 * @property {number[]} price
 * @property {Values} heatPrice
 * @property {number[]} cost
 * @property {number[]} emission
 * @property {Values} gapPercent
 * @property {Column[]} powerMw
 * @property {Column[]} heatMwth
 * @property {Column[]} buyingPrice
 * @property {Column[]} sellingPrice
 * @property {Column[]} levels
 * @property {Column[]} on 1 or 0, for the units with commitment
 * @property {(ReserveLevel | null)[]} reserve
 * @property {Marks[]} marks
 */

/**
 * @typedef {object} NetworkData
 * @property {number} start
 * @property {{id: number, voltagePu: number, minPu: number, maxPu: number}[]} buses
 * @property {{id: string, from: number, to: number, flowMva: number, loadingPercent: number | null}[]} branches
 * @property {Excerpt<string>} limits
 */

/**
 * @typedef {object} Shortfall
 * @property {number} interval
 * @property {string | null} unit
 * @property {string} what
 * @property {number} amount
 * @property {string} measure
 * @property {string} cause
 */

/**
 * @typedef {{id: string, measure: string, used: number, cap: number, price: number | null}}
 *   BudgetStanding
 */
/** @typedef {{id: string, measure: string, used: number[], cap: number[]}} BudgetCourse */
/** @typedef {{feed: string, issuedAt: number | null, stale: boolean, assumed: boolean}} Freshness */
/** @typedef {{time: number, topic: string, partition: number, offset: number, reason: string}} Refusal */
/**
 * @typedef {"FAILED" | "LATE" | "ASSUMED" | "SHORTFALL" | "STALE" | "WARNING" | "WAITING" | "OK"}
 *   Condition
 */

/**
 * @typedef {object} RoundSummary
 * @property {number} start
 * @property {number} publishedAt
 * @property {number} revision
 * @property {number} intervals
 * @property {number} cost
 * @property {number} emission
 * @property {number | null} gapPercent
 * @property {number} solveMillis
 * @property {Excerpt<Shortfall>} shortfalls
 * @property {Excerpt<LikeWarnings<string>>} warnings
 * @property {Excerpt<Freshness>} feeds
 * @property {Excerpt<BudgetStanding>} budgets
 * @property {NetworkData | null} network
 */

/**
 * @typedef {object} SystemView
 * @property {string} id
 * @property {string} description
 * @property {"LIVE" | "EVENT"} clock
 * @property {Zone} zone
 * @property {number} now
 * @property {number} wallTime
 * @property {Condition} condition
 * @property {string} feedCommand
 * @property {RoundSummary | null} round
 * @property {ChartData} charts
 * @property {number} binding
 * @property {number | null} running
 * @property {Refusal[]} refusals
 */

/**
 * @typedef {object} Overview
 * @property {Partial<Record<Condition, number>>} counts
 * @property {Excerpt<{id: string, condition: Condition, loadMw: number | null}>} systems
 * @property {Refusal[]} refusals
 */

/** @typedef {{loading: boolean, trouble: string | null, addCommand: string, overview: Overview}} Status */

/**
 * @typedef {object} Executed
 * @property {number} objective
 * @property {number} cost
 * @property {number} emission
 * @property {number} unservedMwh
 * @property {string[]} unservedCauses
 * @property {number} curtailedMwh
 * @property {number} lossMwh
 * @property {number} missingReserveMwh
 * @property {{count: number, cost: number}} starts
 * @property {{mean: number, least: number, most: number}} prices
 * @property {{importedMwh: number, exportedMwh: number, earned: number}} trades
 * @property {number} worthLeft
 */

/**
 * @typedef {object} ReportView
 * @property {string} name
 * @property {string} description
 * @property {string} weights
 * @property {Zone} zone
 * @property {number} intervals
 * @property {Executed} executed
 * @property {{objective: number, turnover: number, cost: number[]} | null} hindsight
 * @property {ChartData} charts
 * @property {Excerpt<BudgetStanding>} budgets
 * @property {Excerpt<BudgetCourse>} budgetCourses
 * @property {Excerpt<{feed: string, measure: string, dayAhead: number[], actual: number[]}>} forecasts
 * @property {Excerpt<Shortfall>} shortfalls
 * @property {Excerpt<LikeWarnings<{start: number, text: string}>>} warnings
 * @property {NetworkData | null} network
 */

export {};
