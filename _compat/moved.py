"""The modules that earlier releases had: for each old path, the modules that hold its names now, and those names."""

MOVED = {
    "core.accuracy": {"core.assessing.accuracy": "Z_95 Figures Estimate Adjusted mcnemar Tally"},
    "core.arrays": {
        "core.support.arrays": (
            "Floats Bools Integers Bands select inner finite at_least at_most zeroed weighted_sum serial_product plain"
        )
    },
    "core.assessing.growth": {
        "core.growth.change": "INFILL_SHARE LEAPFROG_SHARE MEASURES stays_builtup first_years surroundings changes",
        "core.growth.rates": "annual_rate consumption_ratio linear_rate population_in",
    },
    "core.assessing.timeline": {
        "_compat.retired_timeline": "NEVER LEAST_STRENGTH PLAIN_STRENGTH Histories fit_histories has_enough"
    },
    "core.auto": {"_compat.retired_auto": "RULE evidence Confidence", "core.methods.auto.method": "Auto Probability"},
    "core.baem": {"core.methods.baem": "Swir Heat Index first_component Baem"},
    "core.calibration": {
        "core.spectra.calibration": (
            "DARK_PERCENTILE DARK_REFLECTANCE Calibration LEVEL2_REFLECTANCE LEVEL2_TEMPERATURE OLI_REFLECTANCE "
            "TIRS_TEMPERATURE RAW_COUNTS brightness_temperature earth_sun_distance haze TIRS2_TEMPERATURE"
        )
    },
    "core.cancelling": {
        "core.support.cancelling": "checkpoint cancellable Result POLL_SECONDS pause patiently stop_when"
    },
    "core.catalogue": {"core.methods.catalogue": "METHODS DEFAULT_METHOD method_named contenders"},
    "core.cooccurrence": {"core.spatial.cooccurrence": "quantise Windows Pairing"},
    "core.cues": {"_compat.retired_auto": "WATER FEATURES Cues"},
    "core.cutting": {"core.methods.cut_method": "MAX_RING Cut CutMethod"},
    "core.errors": {"core.support.errors": "BuiltupError NothingToSplit Cancelled all_no_data NothingToMap"},
    "core.growth": {
        "core.growth.change": "INFILL_SHARE LEAPFROG_SHARE MEASURES stays_builtup first_years surroundings changes",
        "core.growth.rates": "annual_rate consumption_ratio linear_rate population_in",
    },
    "core.imagery": {
        "core.spectra.bands": (
            "REFLECTIVE THERMAL TM_GAIN FLOOR Sensor Scale Imagery all_roles floored is_land BAND_NUMBERS "
            "is_dark_water without_negatives"
        )
    },
    "core.indices": {
        "core.spectra.indices": (
            "normalised_difference ndvi ndbi mndwi savi bai ibi ibi_ratio ebbi tasseled_cap Index TASSELED_CAP "
            "NAMES roles_of compute"
        )
    },
    "core.installing": {"core.support.installing": "missing_package require_scipy"},
    "core.learning.change": {"_compat.retired_timeline": "log_spectra Levelling fit_levellings Contrast"},
    "core.likelihood": {"core.learning.likelihood": "Gaussian fit_classes log_odds needs_both_classes"},
    "core.linear": {"core.learning.linear": "discriminant logistic chance"},
    "core.log": {"core.support.log": "Cell Table format_cell Log"},
    "core.messages": {"core.support.messages": "install_translator tr without_secrets"},
    "core.method": {
        "core.methods.method": (
            "Result Context Labelled Islands Survey Scores Scorer Model with_context Method no_samples "
            "land_pixels wants_tm_counts Origin PROBABILITY_BINS Anchored bulk_of histogram_of"
        )
    },
    "core.ocsvm": {"core.methods.ocsvm": "FEWEST_SAMPLES Scaling Decision OneClass"},
    "core.options": {"core.support.options": "MAX_WINDOW Choice choice not_a_choice settle check_range check_window"},
    "core.outlines": {"core.spatial.outlines": "Patches Tracer"},
    "core.pairs": {"core.spatial.pairs": "Pairing four_directions"},
    "core.pc2": {"core.methods.pc2": "Matrix Component stack automatic_bare_cut Pc2 Bareness"},
    "core.pca": {
        "core.learning.pca": "Projection Components moments principal_components correlation is_singular whitening"
    },
    "core.plain_index": {"core.methods.plain_index": "BUILTUP_INDICES PlainIndex"},
    "core.quality": {
        "core.spectra.quality": (
            "Flag DEFAULT_FLAGS Coding is_all_clear is_fill is_flagged Test FILL FLAGGED WATER codings_named "
            "by_preference occurs meanings"
        )
    },
    "core.retired": {"_compat.retired_auto": "RULE WATER FEATURES Cues evidence Confidence gains_and_hazes"},
    "core.retired_timeline": {
        "_compat.retired_timeline": (
            "NEVER LEAST_STRENGTH PLAIN_STRENGTH Histories fit_histories has_enough log_spectra Levelling "
            "fit_levellings Contrast"
        )
    },
    "core.rough_reflectance": {"_compat.retired_auto": "gains_and_hazes"},
    "core.sample_design": {"core.assessing.sample_design": "MAX_POINTS Allocation sample_size Design"},
    "core.searches": {
        "core.learning.thresholds": (
            "Round count_above dfps progressive_search otsu value_range middle_of_best rein_in largest_typical"
        )
    },
    "core.sharpening": {"core.spatial.sharpening": "HALO high_pass bilinear Blend"},
    "core.support.moved": {"old_paths": "keep_old_paths"},
    "core.svm": {"core.learning.svm": "Expansion Stage decide find_shortcuts"},
    "core.tasseled_cap": {"core.spectra.tasseled_cap": "Coefficients TABLES coefficients"},
    "core.texture": {
        "core.methods.texture": "TEXTURE MAX_LEVELS Measure Directions Texture TextureLayer spectral_roles"
    },
    "core.threshold": {"core.methods.given_score": "SCORE GivenScore Threshold"},
    "core.thresholds": {
        "core.learning.thresholds": (
            "otsu value_range middle_of_best rein_in largest_typical Round count_above dfps progressive_search"
        )
    },
    "core.variogram": {"core.spatial.variogram": "unit_vectors semivariance Pairing"},
    "core.windows": {"core.spatial.windows": "box_sums padded window_sums median_filter dilate"},
    "core.xu": {"core.methods.xu": "Variant Themes Logic Component Likelihood builtup_component Xu"},
    "core.zha": {"core.methods.zha": "Rule Recode"},
    "pipeline.applying": {"pipeline.mapping.whole_scene": "CONTENTS Totals apply_model"},
    "pipeline.assessment": {
        "pipeline.assessing.result": "AccuracyResult",
        "pipeline.assessing.accuracy": "assess_accuracy",
    },
    "pipeline.batch": {"pipeline.batch.job": "SUMMARY BatchResult map_folder"},
    "pipeline.changes": {"pipeline.growth.zones": "WHOLE"},
    "pipeline.classify": {"pipeline.engine.tile_classes": "Classified with_no_data reach classify nothing Amount"},
    "pipeline.cluster": {"pipeline.batch.cluster": "run_on_cluster"},
    "pipeline.comparison": {"pipeline.assessing.comparison": "ComparisonResult compare_methods"},
    "pipeline.contest": {
        "pipeline.assessing.contenders": "Entry",
        "pipeline.assessing.every_method": "Counts apply_all",
    },
    "pipeline.coverage": {"pipeline.engine.coverage": "count Coverage"},
    "pipeline.fetching.city": {"pipeline.city.making": "CityResult", "pipeline.city.job": "map_city"},
    "pipeline.growth": {"pipeline.growth.figures": "GrowthResult", "pipeline.growth.job": "measure_growth"},
    "pipeline.growth.changes": {"pipeline.growth.zones": "WHOLE"},
    "pipeline.growth.histories": {"pipeline.timeline.histories": "write_histories"},
    "pipeline.growth.measuring": {"pipeline.growth.figures": "GrowthResult"},
    "pipeline.growth.timeline": {
        "pipeline.timeline.step": "Files write_timeline",
        "pipeline.timeline.job": "map_timeline",
    },
    "pipeline.growth.timeline_report": {"pipeline.timeline.report": "timeline_page"},
    "pipeline.jobs": {"pipeline.batch.one_product": "Job failed_row finished_row run_job"},
    "pipeline.layers": {"pipeline.preparing.layers": "Compute compute_indices compute_texture write_layers"},
    "pipeline.mapping": {
        "pipeline.mapping.making": "NEARLY_EMPTY NEARLY_FULL MapResult map_image",
        "pipeline.mapping.job": "map_builtup threshold_score",
        "pipeline.engine.scene": "warn_if_uncalibrated",
    },
    "pipeline.monitor": {"pipeline.engine.monitor": "Monitor monitored"},
    "pipeline.plan": {"pipeline.mapping.plan": "Extras Smoothing Plan"},
    "pipeline.points": {"pipeline.assessing.reference_points": "draw_sample"},
    "pipeline.record": {"pipeline.engine.record": "as_plain parameters_of command_line"},
    "pipeline.reports.accuracy": {
        "pipeline.assessing.accuracy_report": (
            "SIGNIFICANT CITATION Findings skipped_table accuracy_tables accuracy_report"
        )
    },
    "pipeline.reports.comparison": {"pipeline.assessing.comparison_report": "Rows ranking_table comparison_report"},
    "pipeline.reports.growth": {"pipeline.growth.report": "year_colours year_labels growth_tables"},
    "pipeline.reports.method": {
        "pipeline.reports.captions": "map_legend image_caption",
        "pipeline.mapping.report": "method_report",
    },
    "pipeline.sampling": {
        "pipeline.engine.fit_pixels": (
            "EVERY_PIXEL LATTICE_PIXELS Picked lattice_step read_layers blocks gather sample_pixels pick_marked"
        )
    },
    "pipeline.scene": {"pipeline.engine.scene": "Scene open_scene"},
    "pipeline.scoring": {"pipeline.assessing.against_reference": "no_reference score labelled_among independence_note"},
    "pipeline.series": {"pipeline.growth.series": "Numbers MAX_MAPS Series"},
    "pipeline.settings": {"pipeline.engine.settings": "Options"},
    "pipeline.stacks": {"pipeline.preparing.stacks": "ROLES prepare stack"},
    "pipeline.survey": {"pipeline.engine.survey": "Marks SceneSurvey islands_in"},
    "pipeline.tables": {"pipeline.engine.tables": "Row write_csv"},
    "pipeline.tiles": {"pipeline.engine.tiles": "POLL_SECONDS Tiling Runner"},
}
