# Minimum strengths by thickness or diameter: each key is the upper limit of its band.
# Beyond the last band a value is unknown, and checks that need it are not evaluated.
# No official copy of a standard was opened. Each source says where the figures were read.
# E, G and rho are the usual round figures for steel.
format: 1
materials:
  S235:
    aliases: [S235JR, S235J0, S235J2, S235JRG1, S235JRG2, S235J2G3, St 37, St 37-2, St 37-3, RSt 37-2, USt 37-2, Fe 360, Fe 360 B, 1.0036, 1.0037, 1.0038, 1.0114, 1.0116, 1.0117]
    group: structural
    source: &structural
      en: "EN 10025-2:2004, as tabulated by readle.co.uk (steel grades) and doczz.fr (aciers de construction non alliés). Both agree to 140 mm; thicker bands rest on one."
      de: "EN 10025-2:2004 nach den Tabellen von readle.co.uk (steel grades) und doczz.fr (aciers de construction non alliés). Bis 140 mm stimmen beide überein, darüber nur eine Quelle."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 235 MPa, 40 mm: 225 MPa, 63 mm: 215 MPa, 80 mm: 215 MPa, 100 mm: 215 MPa, 150 mm: 195 MPa, 200 mm: 185 MPa, 250 mm: 175 MPa}
    Rm: {below 3 mm: 360 MPa, 100 mm: 360 MPa, 150 mm: 350 MPa, 250 mm: 340 MPa}
    Rm_max: {below 3 mm: 510 MPa, 100 mm: 510 MPa, 150 mm: 500 MPa, 250 mm: 490 MPa}
  S275:
    aliases: [S275JR, S275J0, S275J2, S275J2G3, St 44, St 44-2, St 44-3, Fe 430, Fe 430 B, 1.0044, 1.0143, 1.0144, 1.0145]
    group: structural
    source: *structural
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 275 MPa, 40 mm: 265 MPa, 63 mm: 255 MPa, 80 mm: 245 MPa, 100 mm: 235 MPa, 150 mm: 225 MPa, 200 mm: 215 MPa, 250 mm: 205 MPa}
    Rm: {below 3 mm: 430 MPa, 100 mm: 410 MPa, 150 mm: 400 MPa, 250 mm: 380 MPa}
    Rm_max: {below 3 mm: 580 MPa, 100 mm: 560 MPa, 150 mm: 540 MPa, 250 mm: 540 MPa}
  S355:
    aliases: [S355JR, S355J0, S355J2, S355K2, S355J2G3, St 52, St 52-3, Fe 510, 1.0045, 1.0553, 1.0570, 1.0577, 1.0596]
    group: structural
    source: *structural
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 355 MPa, 40 mm: 345 MPa, 63 mm: 335 MPa, 80 mm: 325 MPa, 100 mm: 315 MPa, 150 mm: 295 MPa, 200 mm: 285 MPa, 250 mm: 275 MPa}
    Rm: {below 3 mm: 510 MPa, 100 mm: 470 MPa, 150 mm: 450 MPa, 250 mm: 450 MPa}
    Rm_max: {below 3 mm: 680 MPa, 100 mm: 630 MPa, 150 mm: 600 MPa, 250 mm: 600 MPa}
  E295:
    aliases: [St 50, St 50-2, Fe 490, 1.0050]
    group: structural
    source: &engineering
      en: "EN 10025-2:2004, as tabulated by doczz.fr (aciers de construction non alliés). One source, to 140 mm."
      de: "EN 10025-2:2004 nach der Tabelle von doczz.fr (aciers de construction non alliés). Eine Quelle, bis 140 mm."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 295 MPa, 40 mm: 285 MPa, 63 mm: 275 MPa, 80 mm: 265 MPa, 100 mm: 255 MPa, 140 mm: 245 MPa}
    Rm: {below 3 mm: unknown, 100 mm: 470 MPa, 140 mm: 450 MPa}
    Rm_max: {below 3 mm: unknown, 100 mm: 610 MPa, 140 mm: 610 MPa}
  E335:
    aliases: [St 60, St 60-2, Fe 590, 1.0060]
    group: structural
    source: *engineering
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 335 MPa, 40 mm: 325 MPa, 63 mm: 315 MPa, 80 mm: 305 MPa, 100 mm: 295 MPa, 140 mm: 275 MPa}
    Rm: {below 3 mm: unknown, 100 mm: 570 MPa, 140 mm: 550 MPa}
    Rm_max: {below 3 mm: unknown, 100 mm: 710 MPa, 140 mm: 710 MPa}
  C45E:
    title: {en: quenched and tempered, de: vergütet}
    aliases: [C45E+QT, Ck 45, Ck 45 V, 1.1191]
    group: tempered
    source:
      en: "EN 10083-2:2006, as given on Lucefin's data card for C45E. One source."
      de: "EN 10083-2:2006 nach dem Datenblatt C45E von Lucefin. Eine Quelle."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 490 MPa, 40 mm: 430 MPa, 100 mm: 370 MPa}
    Rm: {16 mm: 700 MPa, 40 mm: 650 MPa, 100 mm: 630 MPa}
    Rm_max: {16 mm: 850 MPa, 40 mm: 800 MPa, 100 mm: 780 MPa}
    flat:
      Re: {8 mm: 490 MPa, 20 mm: 430 MPa, 60 mm: 370 MPa}
      Rm: {8 mm: 700 MPa, 20 mm: 650 MPa, 60 mm: 630 MPa}
      Rm_max: {8 mm: 850 MPa, 20 mm: 800 MPa, 60 mm: 780 MPa}
  38Cr2:
    title: {en: quenched and tempered, de: vergütet}
    aliases: [38Cr2+QT, 1.7003]
    group: tempered
    source:
      en: "EN 10083-3, as given by aloro.net for 1.7003. One source."
      de: "EN 10083-3 nach aloro.net für 1.7003. Eine Quelle."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 550 MPa, 40 mm: 450 MPa, 100 mm: 350 MPa}
    Rm: {16 mm: 800 MPa, 40 mm: 700 MPa, 100 mm: 600 MPa}
    Rm_max: {16 mm: 950 MPa, 40 mm: 850 MPa, 100 mm: 750 MPa}
    flat:
      Re: {8 mm: 550 MPa, 20 mm: 450 MPa, 60 mm: 350 MPa}
      Rm: {8 mm: 800 MPa, 20 mm: 700 MPa, 60 mm: 600 MPa}
      Rm_max: {8 mm: 950 MPa, 20 mm: 850 MPa, 60 mm: 750 MPa}
  42CrMo4:
    title: {en: quenched and tempered, de: vergütet}
    aliases: [42CrMo4+QT, 42CrMo4 V, 42CrMoS4, 1.7225, 1.7227]
    group: tempered
    source:
      en: "EN 10083-3, as given on Saarstahl's data sheet and by kooz.si. Both agree."
      de: "EN 10083-3 nach dem Datenblatt von Saarstahl und kooz.si. Beide stimmen überein."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 900 MPa, 40 mm: 750 MPa, 100 mm: 650 MPa, 160 mm: 550 MPa, 250 mm: 500 MPa}
    Rm: {16 mm: 1100 MPa, 40 mm: 1000 MPa, 100 mm: 900 MPa, 160 mm: 800 MPa, 250 mm: 750 MPa}
    Rm_max: {16 mm: 1300 MPa, 40 mm: 1200 MPa, 100 mm: 1100 MPa, 160 mm: 950 MPa, 250 mm: 900 MPa}
    flat:
      Re: {8 mm: 900 MPa, 20 mm: 750 MPa, 60 mm: 650 MPa, 100 mm: 550 MPa, 160 mm: 500 MPa}
      Rm: {8 mm: 1100 MPa, 20 mm: 1000 MPa, 60 mm: 900 MPa, 100 mm: 800 MPa, 160 mm: 750 MPa}
      Rm_max: {8 mm: 1300 MPa, 20 mm: 1200 MPa, 60 mm: 1100 MPa, 100 mm: 950 MPa, 160 mm: 900 MPa}
  C45E+N:
    title: {en: normalised, de: normalgeglüht}
    aliases: [Ck 45 N]
    group: normalised
    source:
      en: "EN 10083-2:2006, as given on Lucefin's data card for C45E. One source."
      de: "EN 10083-2:2006 nach dem Datenblatt C45E von Lucefin. Eine Quelle."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 340 MPa, 100 mm: 305 MPa, 250 mm: 275 MPa}
    Rm: {16 mm: 620 MPa, 100 mm: 580 MPa, 250 mm: 560 MPa}

  # Bolt classes, by nominal diameter. ISO 898-1 ends at M39.
  "4.6":
    group: bolt
    source: &low_classes
      en: "ISO 898-1, minimum values, as tabulated by nfgab.se (2013 edition) and usefastener.com. Both agree. Shear strength 0.70 Rm, as DieterTepe/dt-profischraube.de on GitHub quotes it for VDI 2230. One source."
      de: "ISO 898-1, Mindestwerte, nach den Tabellen von nfgab.se (Ausgabe 2013) und usefastener.com. Beide stimmen überein. Scherfestigkeit 0,70 Rm, wie DieterTepe/dt-profischraube.de auf GitHub sie für VDI 2230 zitiert. Eine Quelle."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 240 MPa}
    Rm: {39 mm: 400 MPa}
    tau_B: {39 mm: 280 MPa}
  "4.8":
    group: bolt
    source: *low_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 340 MPa}
    Rm: {39 mm: 420 MPa}
    tau_B: {39 mm: 294 MPa}
  "5.6":
    group: bolt
    source: *low_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 300 MPa}
    Rm: {39 mm: 500 MPa}
    tau_B: {39 mm: 350 MPa}
  "5.8":
    group: bolt
    source: *low_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 420 MPa}
    Rm: {39 mm: 520 MPa}
    tau_B: {39 mm: 364 MPa}
  "6.8":
    group: bolt
    source: *low_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 480 MPa}
    Rm: {39 mm: 600 MPa}
    tau_B: {39 mm: 420 MPa}
  "8.8":
    group: bolt
    source: &high_classes
      en: "ISO 898-1, minimum values, as tabulated by nfgab.se (2013 edition) and usefastener.com. Both agree. Shear strength by VDI 2230 (0.65 Rm for 8.8, 0.62 for 10.9, 0.60 for 12.9), as DieterTepe/dt-profischraube.de on GitHub quotes it."
      de: "ISO 898-1, Mindestwerte, nach den Tabellen von nfgab.se (Ausgabe 2013) und usefastener.com. Beide stimmen überein. Scherfestigkeit nach VDI 2230 (0,65 Rm für 8.8, 0,62 für 10.9, 0,60 für 12.9), wie DieterTepe/dt-profischraube.de auf GitHub sie zitiert."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 640 MPa, 39 mm: 660 MPa}
    Rm: {16 mm: 800 MPa, 39 mm: 830 MPa}
    tau_B: {16 mm: 520 MPa, 39 mm: 539.5 MPa}
  "9.8":
    group: bolt
    source:
      en: "ISO 898-1, minimum values, as tabulated by nfgab.se (2013 edition) and usefastener.com. Both agree. No shear strength by VDI 2230 was found for this class; it is taken as 0.60 Rm, the lowest ratio of any class."
      de: "ISO 898-1, Mindestwerte, nach den Tabellen von nfgab.se (Ausgabe 2013) und usefastener.com. Beide stimmen überein. Eine Scherfestigkeit nach VDI 2230 war für diese Klasse nicht zu finden; angesetzt ist 0,60 Rm, das kleinste Verhältnis aller Klassen."
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {16 mm: 720 MPa}
    Rm: {16 mm: 900 MPa}
    tau_B: {16 mm: 540 MPa}
  "10.9":
    group: bolt
    source: *high_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 940 MPa}
    Rm: {39 mm: 1040 MPa}
    tau_B: {39 mm: 644.8 MPa}
  "12.9":
    group: bolt
    source: *high_classes
    E: 210 GPa
    G: 81 GPa
    rho: 7850 kg/m^3
    Re: {39 mm: 1100 MPa}
    Rm: {39 mm: 1220 MPa}
    tau_B: {39 mm: 732 MPa}
