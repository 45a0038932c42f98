package org.comodulo.analysis;

/** A paper that a methods paragraph may cite. An analysis may declare further ones in its own package. */
public record Citation(String inText, String reference) {
    public static final Citation CANOLTY = new Citation(
            "Canolty et al., 2006",
            "Canolty RT, Edwards E, Dalal SS, Soltani M, Nagarajan SS, Kirsch HE, Berger MS, Barbaro NM, Knight RT (2006). High gamma power is phase-locked to theta oscillations in human neocortex. Science 313(5793):1626–1628.");
    public static final Citation COLE = new Citation(
            "Cole et al., 2017",
            "Cole SR, van der Meij R, Peterson EJ, de Hemptinne C, Starr PA, Voytek B (2017). Nonsinusoidal beta oscillations reflect cortical pathophysiology in Parkinson's disease. Journal of Neuroscience 37(18):4830–4840. doi:10.1523/JNEUROSCI.2208-16.2017");
    public static final Citation GERBER = new Citation(
            "Gerber et al., 2016",
            "Gerber EM, Sadeh B, Ward A, Knight RT, Deouell LY (2016). Non-sinusoidal activity can produce cross-frequency coupling in cortical signals in the absence of functional interaction between neural sources. PLoS ONE 11(12):e0167351. doi:10.1371/journal.pone.0167351");
    public static final Citation MARIS = new Citation(
            "Maris and Oostenveld, 2007",
            "Maris E, Oostenveld R (2007). Nonparametric statistical testing of EEG- and MEG-data. Journal of Neuroscience Methods 164(1):177–190. doi:10.1016/j.jneumeth.2007.03.024");
    public static final Citation NADALIN = new Citation(
            "Nadalin et al., 2019",
            "Nadalin JK, Martinet L-E, Blackwood EB, Lo M-C, Widge AS, Cash SS, Eden UT, Kramer MA (2019). A statistical framework to assess cross-frequency coupling while accounting for confounding analysis effects. eLife 8:e44287. doi:10.7554/eLife.44287");
    public static final Citation ONSLOW = new Citation(
            "Onslow et al., 2011",
            "Onslow ACE, Bogacz R, Jones MW (2011). Quantifying phase-amplitude coupling in neuronal network oscillations. Progress in Biophysics and Molecular Biology 105(1):49–57. doi:10.1016/j.pbiomolbio.2010.09.007");
    public static final Citation OZKURT = new Citation(
            "Özkurt and Schnitzler, 2011",
            "Özkurt TE, Schnitzler A (2011). A critical note on the definition of phase-amplitude cross-frequency coupling. Journal of Neuroscience Methods 201(2):438–443.");
    public static final Citation PENNY = new Citation(
            "Penny et al., 2008",
            "Penny WD, Duzel E, Miller KJ, Ojemann JG (2008). Testing for nested oscillation. Journal of Neuroscience Methods 174(1):50–61. doi:10.1016/j.jneumeth.2008.06.035");
    public static final Citation THEILER = new Citation(
            "Theiler et al., 1992",
            "Theiler J, Eubank S, Longtin A, Galdrikian B, Farmer JD (1992). Testing for nonlinearity in time series: the method of surrogate data. Physica D 58(1):77–94.");
    public static final Citation TORT = new Citation(
            "Tort et al., 2010",
            "Tort ABL, Komorowski R, Eichenbaum H, Kopell N (2010). Measuring phase-amplitude coupling between neuronal oscillations of different frequencies. Journal of Neurophysiology 104(2):1195–1210.");
}
