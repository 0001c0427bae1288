import type { Family, Suite } from "../checks/suite.ts";
import { baseline } from "./baseline.ts";
import { beachBoers } from "./beaches/beach_boers.ts";
import { dikeOvertopping } from "./beaches/dike_overtopping.ts";
import { rubbleMounds } from "./beaches/rubble_mounds.ts";
import { beachHansenSvendsen } from "./beaches/beach_hansen_svendsen.ts";
import { beachMaseKirby } from "./beaches/beach_mase_kirby.ts";
import { beachSynolakis } from "./beaches/beach_synolakis.ts";
import { beachTheory } from "./beaches/beach_theory.ts";
import { barHarmonics } from "./beds/bar_harmonics.ts";
import { bodyOnShelf } from "./beds/body_on_shelf.ts";
import { briggsSolitary } from "./beds/briggs_solitary.ts";
import { dingemansBar } from "./beds/dingemans_bar.ts";
import { shoaling } from "./beds/shoaling.ts";
import { smoothBed } from "./beds/smooth_bed.ts";
import { verticalStep } from "./beds/vertical_step.ts";
import { bargeDrying } from "./bodies/barge/barge_drying.ts";
import { bargeHarmonics } from "./bodies/barge/barge_harmonics.ts";
import { bargeLayouts } from "./bodies/barge/barge_layouts.ts";
import { bargeLinear } from "./bodies/barge/barge_linear.ts";
import { bargeMarseille } from "./bodies/barge/barge_marseille.ts";
import { bargeNtnu } from "./bodies/barge/barge_ntnu.ts";
import { bargePaper } from "./bodies/barge/barge_paper.ts";
import { cylinderHarmonics } from "./bodies/cylinder/cylinder_harmonics.ts";
import { cylinderLinear } from "./bodies/cylinder/cylinder_linear.ts";
import { cylinderOverturning } from "./bodies/cylinder/cylinder_overturning.ts";
import { cylinderPaper } from "./bodies/cylinder/cylinder_paper.ts";
import { higherHarmonics } from "./bodies/higher_harmonics.ts";
import { momentumBalance } from "./bodies/momentum_balance.ts";
import { flaredSection } from "./bodies/sections/flared_section.ts";
import { sectionInvariance } from "./bodies/sections/section_invariance.ts";
import { sectionLinear } from "./bodies/sections/section_linear.ts";
import { vugtsForces } from "./bodies/sections/vugts_forces.ts";
import { breakingEnergy } from "./breaking/breaking_energy.ts";
import { breakingOnset } from "./breaking/breaking_onset.ts";
import { engineeringCases } from "./breaking/engineering_cases.ts";
import { currentObstacles } from "./currents/current_obstacles.ts";
import { currentWaves } from "./currents/current_waves.ts";
import { flowFields } from "./fields/flow_fields.ts";
import { barFriction } from "./friction/bar_friction.ts";
import { briggsFriction } from "./friction/briggs_friction.ts";
import { laminarDecay } from "./friction/laminar_decay.ts";
import { laplace } from "./grids/laplace.ts";
import { overlappingGrids } from "./grids/overlapping_grids.ts";
import { sharpCorner } from "./grids/sharp_corner.ts";
import { roughBed, vegetationDecay } from "./losses/drag_decay.ts";
import { kelpLovas } from "./losses/kelp_lovas.ts";
import { plateDrag, rollIkeda } from "./losses/measured_shedding.ts";
import { pileLoads } from "./losses/pile_loads.ts";
import { screenWaves } from "./losses/screen_waves.ts";
import { vortexCampaigns, vortexRen } from "./losses/vortex_campaigns.ts";
import { vortexClosure } from "./losses/vortex_closure.ts";
import { driftingBody } from "./motion/drifting_body.ts";
import { floatingEnergy } from "./motion/floating_energy.ts";
import { floatingResponse } from "./motion/floating_response.ts";
import { freeDecaySuite } from "./motion/free_decay.ts";
import { largeMotion } from "./motion/large_motion.ts";
import { floatingNtnu } from "./motion/measured/floating_ntnu.ts";
import { floatingRen } from "./motion/measured/floating_ren.ts";
import { floatingVugts } from "./motion/measured/floating_vugts.ts";
import { naturalPeriodsSuite } from "./motion/natural_periods.ts";
import { radiationCoefficients } from "./motion/radiation_coefficients.ts";
import { paddleBox } from "./paddles/paddle_box.ts";
import { paddleBriggs } from "./paddles/paddle_briggs.ts";
import { paddleTheory } from "./paddles/paddle_theory.ts";
import { paddleWaves } from "./paddles/paddle_waves.ts";
import { caseSettings } from "./progressive/case_settings.ts";
import { meanLevel } from "./progressive/mean_level.ts";
import { progressiveWaves } from "./progressive/progressive_waves.ts";
import { returningWaves } from "./progressive/returning_waves.ts";
import { solitary } from "./progressive/solitary_wave.ts";
import { boundWavesSuite } from "./seas/bound_waves.ts";
import { focusedGroup } from "./seas/focused_group.ts";
import { givenSpectrum } from "./seas/given_spectrum.ts";
import { jonswapSea } from "./seas/jonswap_sea.ts";
import { recordedWave } from "./seas/recorded_wave.ts";
import { seaPresets } from "./seas/sea_presets.ts";
import { steepSeas } from "./seas/steep_seas.ts";
import { storm } from "./seas/storm.ts";
import { sloshingFaltinsen } from "./sloshing/sloshing_faltinsen.ts";
import { sloshingTheory } from "./sloshing/sloshing_theory.ts";
import { cpuCost } from "./standing/cpu_cost.ts";
import { smallStandingWave } from "./standing/small_standing_wave.ts";
import { standingWaveSuite } from "./standing/standing_wave.ts";
import { standingWaveConvergence } from "./standing/standing_wave_convergence.ts";
import { standingWaveErrorModel } from "./standing/standing_wave_error_model.ts";
import { standingWaveFilters } from "./standing/standing_wave_filters.ts";
import { standingWaveMap } from "./standing/standing_wave_map.ts";
import { steepStandingWave } from "./standing/steep_standing_wave.ts";
import { taylorWave } from "./standing/taylor_wave.ts";
import { airChamber } from "./structures/air_chamber.ts";
import { chainLindahl } from "./structures/chain_lindahl.ts";
import { chainStatics } from "./structures/chain_statics.ts";
import { hingedRaft } from "./structures/hinged_raft.ts";
import { fenderBounce, hingedPendulum } from "./structures/swing_and_bounce.ts";

/** The suites by subject, in the order of the report. The project's first four come first. */
export const SUITES_BY_FAMILY: (Omit<Family, "suites"> & { suites: Suite[] })[] = [
  {
    title: "The standing wave of Tsai and Jeng",
    about:
      "A steep wave in a closed tank must keep its exact shape and period for a hundred periods.",
    suites: [
      standingWaveSuite,
      smallStandingWave,
      standingWaveMap,
      standingWaveConvergence,
      standingWaveErrorModel,
      standingWaveFilters,
    ],
  },
  {
    title: "Taylor's extreme standing wave",
    about: "Standing waves near the steepest that can exist.",
    suites: [taylorWave, steepStandingWave],
  },
  {
    title: "The submerged cylinder of Ogilvie and Chaplin",
    about: "Forces on a fixed cylinder under waves, from small waves to breaking ones.",
    suites: [cylinderLinear, cylinderHarmonics, cylinderOverturning, cylinderPaper],
  },
  {
    title: "The barge",
    about:
      "Forces, reflection and transmission of a fixed box at the surface, by theory and in two flumes.",
    suites: [
      bargeLinear,
      bargeMarseille,
      bargePaper,
      bargeNtnu,
      bargeHarmonics,
      bargeLayouts,
      bargeDrying,
    ],
  },
  {
    title: "Other fixed bodies",
    about: "Sections of any shape, and the laws that the loads on every body must obey.",
    suites: [
      sectionLinear,
      sectionInvariance,
      flaredSection,
      vugtsForces,
      higherHarmonics,
      momentumBalance,
    ],
  },
  {
    title: "Floating bodies",
    about: "Bodies that are driven, or that move freely in waves.",
    suites: [
      radiationCoefficients,
      floatingResponse,
      freeDecaySuite,
      naturalPeriodsSuite,
      largeMotion,
      driftingBody,
      floatingEnergy,
      floatingNtnu,
      floatingRen,
      floatingVugts,
    ],
  },
  {
    title: "Hinges, chains, fenders and air",
    about: "What joins floating structures, holds them and takes their power.",
    suites: [hingedRaft, hingedPendulum, chainStatics, chainLindahl, fenderBounce, airChamber],
  },
  {
    title: "Vortices, screens, stems and drag",
    about: "What real water loses at corners, in screens and vegetation, and on a rough bed.",
    suites: [
      vortexClosure,
      rollIkeda,
      plateDrag,
      vortexCampaigns,
      vortexRen,
      screenWaves,
      vegetationDecay,
      kelpLovas,
      roughBed,
      pileLoads,
    ],
  },
  {
    title: "Regular and solitary waves",
    about: "The tank makes the wave that was asked for, carries it and absorbs it.",
    suites: [progressiveWaves, returningWaves, meanLevel, caseSettings, solitary],
  },
  {
    title: "Irregular waves",
    about: "Random seas, focused groups and replayed records.",
    suites: [
      jonswapSea,
      givenSpectrum,
      focusedGroup,
      recordedWave,
      boundWavesSuite,
      seaPresets,
      steepSeas,
      storm,
    ],
  },
  {
    title: "Paddles",
    about: "Waves made by a moving piston or flap.",
    suites: [paddleTheory, paddleWaves, paddleBriggs, paddleBox],
  },
  {
    title: "Shaken tanks",
    about: "Sloshing in a closed tank that is moved from side to side.",
    suites: [sloshingTheory, sloshingFaltinsen],
  },
  {
    title: "Currents",
    about: "Waves on a following or an opposing current.",
    suites: [currentWaves, currentObstacles],
  },
  {
    title: "Uneven beds",
    about: "Waves over slopes, steps and bars.",
    suites: [
      smoothBed,
      shoaling,
      verticalStep,
      barHarmonics,
      bodyOnShelf,
      dingemansBar,
      briggsSolitary,
    ],
  },
  {
    title: "Friction",
    about: "The decay of waves by the boundary layers of the bed and the walls.",
    suites: [laminarDecay, barFriction, briggsFriction],
  },
  {
    title: "Breaking and beaches",
    about: "When waves break, what they lose, how far they run up, and what passes a crest.",
    suites: [
      breakingOnset,
      breakingEnergy,
      beachTheory,
      beachSynolakis,
      beachHansenSvendsen,
      beachMaseKirby,
      beachBoers,
      dikeOvertopping,
      rubbleMounds,
    ],
  },
  {
    title: "Flow fields",
    about: "Velocity, pressure and acceleration inside the water.",
    suites: [flowFields],
  },
  {
    title: "Grids, cost and robustness",
    about:
      "The Laplace solver alone, the work that runs take, and ordinary jobs that must reach their end.",
    suites: [laplace, overlappingGrids, sharpCorner, cpuCost, engineeringCases, baseline],
  },
];

/** Every suite. */
export const SUITES: readonly Suite[] = SUITES_BY_FAMILY.flatMap(({ suites }) => suites);
