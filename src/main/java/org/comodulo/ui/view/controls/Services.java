package org.comodulo.ui.view.controls;

import org.comodulo.ui.controller.Actions;
import org.comodulo.ui.controller.Exporter;
import org.comodulo.ui.controller.Lessons;
import org.comodulo.ui.controller.Reviews;
import org.comodulo.ui.controller.Simulations;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;

/** What the views share. */
public record Services(
        AppState app,
        Jobs jobs,
        Actions actions,
        Exporter exporter,
        Simulations simulations,
        Lessons lessons,
        Reviews reviews) {}
