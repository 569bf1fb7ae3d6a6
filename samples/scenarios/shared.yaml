# What all scenarios share. docs/samples.md describes the keys.
scenarios: [
  ESC-DE-03-B3-L1LS_04b, ESC-DE-08-B3-L2_03, BTSF2_NZ_042,
  PLK-3.1.1, PLK-3.1.2, PLK-3.2.1, PLK-3.2.2, PLK-3.3.1, PLK-3.3.2, PLK-3.3.3, PLK-3.3.4, PLK-3.4.1, PLK-3.4.2,
  PLK-3.5.1, PLK-3.5.2, PLK-3.6.1, PLK-3.6.2, PLK-3.6.3, PLK-3.6.4, PLK-3.6.5, PLK-3.7.1, PLK-3.7.2,
  PLK-3.8.1, PLK-3.8.2, PLK-3.9.1, PLK-3.10.1, PLK-3.10.2, PLK-3.11.1, PLK-3.11.2, PLK-3.11.3,
  ordinary]

causes: [
  message-never-sent, message-lost, message-late, message-rejected, message-unacknowledged,
  session-lost, session-not-set-up, contact-expired, ma-missing, ma-too-short, ma-too-long,
  balise-missed, balise-inconsistent, trip, override-expired-time, override-expired-distance,
  ack-late, ack-missing, text-missing, text-different, national-values, overspeed, version-mismatch, recording-gap,
  wrong-content, wrong-reaction]

# Invented lines. Their national values are those that the test cases name or imply.
lines:
  de-l1:
    {country: 81, zone: Europe/Berlin, version: 2.0, layout: 3.3.0, line-speed: 100, level: L1, mode: LS,
     national: {V_NVSUPOVTRP: 40}}
  de-l2:
    {country: 81, zone: Europe/Berlin, version: 2.0, layout: 3.3.0, line-speed: 160, level: L2, mode: FS,
     national: {V_NVONSIGHT: 40, V_NVUNFIT: 50, V_NVREL: 15, M_NVCONTACT: 1, T_NVCONTACT: 40}}
  pl:
    {country: 337, zone: Europe/Warsaw, version: 1.0, layout: 2.3.0, line-speed: 160, level: L2, mode: FS,
     national: {V_NVSHUNT: 25, V_NVONSIGHT: 40, V_NVUNFIT: 160, V_NVREL: 20, V_NVSUPOVTRP: 20,
                M_NVCONTACT: 1, T_NVCONTACT: 20}}

fragments:
  route:
    - {trackside: route-set, detail: from the next signal}
    - {trackside: signal-aspect, detail: "next signal: proceed"}
  close-session:
    - {send: general, orders: close-session, as: close}
    - {wait: 3, as: closed}
  emergency-stop:
    - send: emergency-stop
    - {coast: 60, as: braking}
  # From the national system to the level 2 border at 3400 m.
  entry:
    - {trackside: route-set, detail: into the level 2 area}
    - {trackside: signal-aspect, detail: "border signal: proceed"}
    - {balise: 300, orders: register-network, as: nr}
    - {balise: 1200, orders: open-session, as: re}
    - {balise: 2200, level: {to: L2, at: 3400, window: 400}, as: lta}
    - drive: 2780
    - request: ma
    - {send: authority, ma: 9500, level: {to: L2, at: 3400, window: 400}}
    - {drive: 3300, as: approach}
    - {balise: 3400, level: {to: L2}, as: lto}
  # From level 2 to the announcement of the border at 3000 m.
  exit:
    - {trackside: route-set, detail: out of the level 2 area}
    - {trackside: signal-aspect, detail: "border signal: proceed"}
    - drive: 300
    - request: ma
    - {send: authority, ma: 6000}
    - {balise: 1800, level: {to: LNTC, at: 3000, window: 300}, as: lta}
  # An MA with On Sight up to the track joint behind the signal, then Full Supervision.
  depart-on-sight:
    - {send: authority, ma: 5000, profile: {to: 120}}
    - driver: ack-os
    - {wait: 3, as: on-sight}
    - speed: 35
    - drive: 200
    - speed: 100
    - {drive: 800, as: onwards}
  shunting:
    - wait: 8
    - {trackside: route-set, detail: shunting route}
    - driver: select-sh
    - send: sh-authorised
    - {wait: 2, as: end-of-mission}
    - {send: general, orders: close-session, as: close}
    - wait: 6
    - speed: 20
    - drive: 120
